import { expect, test } from "vitest";
import { toJson } from "../../lib/cli/output";

test("toJson writes bigints as decimal strings, and leaves JSON.stringify as it was", () => {
  expect(toJson({ value: 2n ** 64n, from: [0, 1] })).toBe('{"value":"18446744073709551616","from":[0,1]}');
  expect(() => JSON.stringify(1n)).toThrow(TypeError);
});
