import fc from "fast-check";
import { expect, test } from "vitest";
import * as core from "../../lib/core";
import { cutInOrder } from "../../lib/core/cut-in-order";
import { instances } from "../support/arbitraries";

const paperExample = core.toInstance([3, 3, 4], [2, 2, 6]);
const inOrder = (multisets) => ({
  multisets,
  parts: cutInOrder(
    multisets,
    multisets.map((multiset) => [...multiset.keys()]),
  ),
});

test.each([2, 3, 5])("cutInOrder gives a common partition of %i multisets", (k) => {
  fc.assert(fc.property(instances({ k }), (instance) => core.isCommonPartition(inOrder(instance))));
});

test("components of the paper's optimum are {3,3 | 6} and {4 | 2,2}", () => {
  const found = core.components(core.partitionWithValues(paperExample, [2, 2, 3, 3]));
  expect(found.map(({ positions }) => core.selectedValues(paperExample, positions).join(" | "))).toEqual([
    "3,3 | 6",
    "4 | 2,2",
  ]);
  expect(found.map(({ parts }) => parts.length)).toEqual([2, 2]);
});

test("cipToRmp and rmpToCip give valid results that obey Lemmas 2.5 and 2.6", () => {
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 5, max: 9 }), (seed, parts) => {
      const partition = core.plantedPartition({ sizes: [4, 5], parts, seed });
      const related = core.cipToRmp(partition);
      expect(core.relatedPartitionFault(related)).toBeUndefined();
      expect(related.groups.length).toBeGreaterThanOrEqual(9 - parts);
      const back = core.rmpToCip(related);
      expect(core.partitionFault(back)).toBeUndefined();
      expect(back.parts.length).toBeLessThanOrEqual(9 - related.groups.length);
    }),
  );
});

// prettier-ignore
test.each([
  [[[[0], [0]]], "unequal sums: 3 and 2"],
  [[[[0, 1], [2]]], "Position 2 of S is in no group"],
  [[[[0, 0], [2]]], "position 0 of S, which is taken"],
  [[[[], []]], "at least one integer from each"],
])("rmpToCip refuses the groups %j: %s", (groups, message) => {
  expect(() => core.rmpToCip({ multisets: paperExample, groups })).toThrow(message);
});

test("the paper's example has three related pairs, two of them basic", () => {
  expect(core.relatedSubmultisets(paperExample).map(core.integerCount)).toEqual([3, 3, 6]);
  expect(core.basicSubmultisets(paperExample)).toHaveLength(2);
  expect(core.isBasic(paperExample)).toBe(false);
  expect(core.isBasic([1, 4], [2, 3])).toBe(true);
  expect(core.isBasic([1, 1], [1, 1])).toBe(false);
});

test("relatedSubmultisets refuses what it cannot list", () => {
  expect(() => core.relatedSubmultisets(Array(21).fill(1), [21])).toThrow("limited to 20");
  expect(() => core.relatedSubmultisets(Array(14).fill(1), Array(14).fill(1))).toThrow("too many to list");
  expect(() => core.relatedSubmultisets([1], [1], [1])).toThrow("exactly two multisets");
});
