import fc from "fast-check";
import { expect, test } from "vitest";
import { packingCollection } from "../../lib/approx";
import { findPackingMove } from "../../lib/approx/plain/set-packing";
import { PackingProblem } from "../../lib/claims/stuck-packings";
import { Budget } from "../../lib/core/budget";
import { uniformInstance } from "../../lib/core";
import { instances } from "../support/arbitraries";

const name = (packing) =>
  packing
    .map((set) => set.join("="))
    .sort()
    .join(" ");
const disjoint = (a, b) => a.every((side, at) => side.every((position) => !b[at].includes(position)));
const allPackings = (sets) => [
  [],
  ...sets.flatMap((set, index) =>
    allPackings(sets.slice(index + 1).filter((other) => disjoint(set, other))).map((rest) => [set, ...rest]),
  ),
];

test("the stuck packings are exactly those on which the kit's local search finds no move", () => {
  fc.assert(
    fc.property(instances({ maxSize: 6, maxValues: [12n, 20n] }), (instance) => {
      const sets = packingCollection(instance);
      const { packings, complete } = new PackingProblem(instance).stuckPackings(new Budget({}, Infinity));
      fc.pre(complete);
      const expected = allPackings(sets).filter((packing) => !findPackingMove(sets, packing));
      expect(packings.map(name).sort()).toEqual(expected.map(name).sort());
    }),
  );
});

test("where there are too many to list, random starts reach many that are stuck", () => {
  const instance = uniformInstance({ sizes: [13, 13], maxValue: 60 });
  const sets = packingCollection(instance);
  const { packings, complete } = new PackingProblem(instance).stuckPackings(new Budget({}, Infinity));
  expect([complete, packings.length > 10]).toEqual([false, true]);
  for (const packing of packings) expect(findPackingMove(sets, packing)).toBeUndefined();
});
