import { expect, test } from "vitest";
import { InputError, toInstance } from "../../lib/core";
import { readArguments } from "../../lib/core/instance";

test("toInstance takes numbers, strings and bigints, spread or nested", () => {
  const expected = [[3n, 2n ** 64n], [2n ** 64n + 3n]];
  expect(toInstance([3, "18446744073709551616"], [2n ** 64n + 3n])).toEqual(expected);
  expect(toInstance(expected)).toEqual(expected);
});

test("readArguments finds the options after either form", () => {
  expect(readArguments([[1], [1], { seed: 2 }]).options).toEqual({ seed: 2 });
  expect(readArguments([[[1], [1]], { seed: 2 }]).options).toEqual({ seed: 2 });
  expect(readArguments([[[1], [1]], undefined]).options).toEqual({});
});

// prettier-ignore
test.each([
  [[[3, 3, 4], [2, 2, 7]], "S sums to 10 and T to 11: a difference of 1"],
  [[[2], [2], [1]], "S1 sums to 2 and S3 to 1: a difference of 1"],
  [[[1, 0], [1]], "Integer 2 of S is 0, but it must be at least 1"],
  [[[1], [3, -2]], "Integer 2 of T is -2, but it must be at least 1"],
  [[[1.5, 1.5], [3]], "Integer 1 of S is 1.5, which is not a whole number"],
  [[[NaN], [3]], "Integer 1 of S is NaN"],
  [[["0x10"], [16]], 'Integer 1 of S is "0x10"'],
  [[[true], [1]], "Integer 1 of S is true"],
  [[[2 ** 53], ["9007199254740992"]], "Integer 1 of S is 9007199254740992, which is too large"],
  [[[1], []], "T is empty"],
  [[[1], 1], "T is 1, but it must be a list"],
  [[[1]], "at least two multisets (lists of integers), but there is only 1"],
  [[], "there are none"],
])("toInstance(%j) is refused with: %s", (multisets, message) => {
  expect(() => toInstance(multisets)).toThrow(InputError);
  expect(() => toInstance(multisets)).toThrow(message);
});
