import { expect, test } from "vitest";
import { partValues, partitionFault, toCommonPartition, toInstance } from "../../lib/core";

const multisets = toInstance([1, 4], [2, 3]);
const part = (value, ...from) => ({ value, from });
const parts = [part(3n, 1, 1), part(1n, 0, 0), part(1n, 1, 0)];

test("partitionFault accepts a common partition, and partValues sorts it", () => {
  expect(partitionFault({ multisets, parts })).toBeUndefined();
  expect(partValues({ multisets, parts })).toEqual([1n, 1n, 3n]);
});

test.each([
  ["a missing part", parts.slice(1), "the 4 at position 1 of S add up to 1"],
  [
    "a part in the wrong integer",
    [part(3n, 1, 0), ...parts.slice(1)],
    "the 2 at position 0 of T add up to 5",
  ],
  ["a zero part", [...parts, part(0n, 0, 0)], "Part 4 is 0"],
  ["parts that cancel", [...parts, part(1n, 0, 0), part(-1n, 0, 0)], "Part 5 is -1"],
  ["a position out of range", [part(5n, 2, 0)], "position 2 of S"],
  ["too few positions", [part(5n, 0)], "1 positions for 2 multisets"],
])("partitionFault names %s", (_, wrong, message) => {
  expect(partitionFault({ multisets, parts: wrong })).toContain(message);
});

test("toCommonPartition converts plain numbers and throws on parts that do not fit", () => {
  expect(toCommonPartition([[2], [2]], [part(2, 0, 0)]).parts).toEqual([part(2n, 0, 0)]);
  expect(() => toCommonPartition([[2], [2]], [part(1, 0, 0)])).toThrow("add up to 1");
  expect(() => toCommonPartition([[2], [2]], [2])).toThrow("Part 1 needs a value");
});
