import fc from "fast-check";
import { expect, test } from "vitest";
import { partitionFault, plantedPartition, range, toInstance, uniformInstance } from "../../../lib/core";
import { Budget } from "../../../lib/core/budget";
import { OutOfReach } from "../../../lib/core/out-of-reach";
import { Effort } from "../../../lib/exact/effort";
import { allCells } from "../../../lib/exact/many/relations/cells";
import { relationLattice } from "../../../lib/exact/many/relations/relation-lattice";
import { partitionByRelations } from "../../../lib/exact/many/relations/search-by-relations";
import { CellSearch } from "../../../lib/exact/many/relations/search-in-cells";
import { someShortVector } from "../../../lib/exact/many/relations/short-vectors";
import { feasibleVertex } from "../../../lib/exact/many/relations/vertex";
import { greatestSquaredVolume } from "../../../lib/exact/many/relations/volume-bound";
import { partitionOfSize } from "../../../lib/exact/many/search/partition-of-size";
import { commonPartitionSizes } from "./brute-force";
import { plantedWith } from "./planted";

const effort = (steps = Infinity) => new Effort(new Budget({ timeLimit: Infinity }), { steps });
const sizes = (min, max, maxLength = 4) => fc.array(fc.integer({ min, max }), { minLength: 3, maxLength });

/** Finds a partition of the optimum's size, and none that is smaller. */
function expectThreshold(multisets, optimum, search) {
  expect(search(optimum - 1)).toBeUndefined();
  const parts = search(optimum);
  expect(parts).toHaveLength(optimum);
  expect(partitionFault({ multisets, parts })).toBeUndefined();
}

test("the search by relations, and the search of all cells, agree with brute force", () => {
  fc.assert(
    fc.property(sizes(1, 3), fc.integer({ min: 3, max: 11 }), fc.nat(), (sizes, maxValue, seed) => {
      const instance = uniformInstance({ sizes, maxValue, seed });
      const [optimum] = commonPartitionSizes(instance);
      expectThreshold(instance, optimum, (size) => partitionByRelations(instance, size, effort()));
      const search = new CellSearch(instance, effort());
      expectThreshold(instance, optimum, (size) => search.partitionIn(allCells(instance), size));
    }),
  );
});

test("the search by relations agrees with the search by layouts, on values too large for brute force", () => {
  fc.assert(
    fc.property(sizes(3, 4, 3), fc.constantFrom(40, 150, 600), fc.nat(), (sizes, maxValue, seed) => {
      const instance = uniformInstance({ sizes, maxValue, seed });
      const optimum = range(11).find((size) => partitionOfSize(instance, [0, 1], size, effort()));
      expectThreshold(instance, optimum, (size) => partitionByRelations(instance, size, effort()));
    }),
    { numRuns: 25 },
  );
});

// With large parts, the planted relations are the only short ones, so a radius that is too small misses them.
test.each([
  ["up to 10^15", (random) => random.bigint(1n, 10n ** 15n)],
  ["past the largest float", (random) => random.bigint(1n, 10n ** 320n)],
  ["too close for floats to tell apart", (random) => random.bigint(1n, 10n ** 9n) + 2n ** 90n],
])("the search by relations never rules out a planted size, with parts %s", (name, draw) => {
  fc.assert(
    fc.property(sizes(2, 4, 3), fc.integer({ min: 1, max: 3 }), fc.nat(), (sizes, saved, seed) => {
      const size = Math.max(...sizes, sizes.reduce((a, b) => a + b) - 2 - saved);
      const multisets = plantedWith(sizes, size, seed, draw);
      const parts = partitionByRelations(multisets, size, effort());
      expect(parts.length).toBeLessThanOrEqual(size);
      expect(partitionFault({ multisets, parts })).toBeUndefined();
    }),
    { numRuns: name.includes("largest") ? 8 : 80 },
  );
});

test("the search by relations finds an optimum that splits every integer", () => {
  const instance = toInstance(
    [161, 277, 704],
    [53, 371, 718],
    [128, 263, 751],
    [20, 310, 812],
    [67, 114, 961],
  );
  expect(partitionByRelations(instance, 6, effort())).toHaveLength(6);
});

test("the search by relations gives up, rather than answer, past its reach or its steps", () => {
  expect(() => partitionByRelations(uniformInstance({ sizes: [11, 11, 11] }), 18, effort())).toThrow(
    OutOfReach,
  );
  const hard = uniformInstance({ sizes: [5, 5, 5], maxValue: 1e6 });
  for (const steps of [1e3, 1e6, 5e6])
    expect(() => partitionByRelations(hard, 11, effort(steps))).toThrow(OutOfReach);
});

test("someShortVector lists just the short relations that trying every coefficient lists", () => {
  const instance = toInstance([14, 23, 40], [9, 68], [31, 46]);
  const integers = instance.flat().map(Number);
  const sides = [
    [0, 1, 2],
    [3, 4],
    [5, 6],
  ];
  const total = (y, side) => side.reduce((all, at) => all + y[at], 0);
  // The length of y, less its projection on the relations that only say that the sums are equal.
  const squaredLength = (y) => {
    const means = sides.map((side) => total(y, side) / side.length);
    const along = sides.reduce((all, side, at) => all + means[at] ** 2 * side.length, 0);
    return (
      y.reduce((all, x) => all + x * x, 0) -
      along +
      (means[0] + means[1] + means[2]) ** 2 / (1 / 3 + 1 / 2 + 1 / 2)
    );
  };
  const expected = [];
  for (let code = 0; code < 13 ** 5; code++) {
    const [a, b, c, d, e] = [1, 13, 169, 2197, 28561].map((unit) => (Math.floor(code / unit) % 13) - 6);
    const y = [a, b, c, 0, d, 0, e];
    const primitive = [2, 3, 5].every((prime) => y.some((x) => x % prime !== 0));
    if (!primitive || y.find((x) => x !== 0) < 0 || y.reduce((all, x, at) => all + x * integers[at], 0))
      continue;
    if (squaredLength(y) <= 8.01) expected.push(squaredLength(y).toFixed(6));
  }
  const listed = [];
  someShortVector(relationLattice(instance, effort()), 8.01, effort(), (vector) => {
    expect(vector.entries.reduce((all, x, at) => all + x * integers[at], 0)).toBe(0);
    return listed.push(vector.squaredLength.toFixed(6)) < 0;
  });
  expect(expected.length).toBeGreaterThan(3);
  expect(listed.sort()).toEqual(expected.sort());
});

test("no choice of cells spans more volume than the bound allows, and some come near it", () => {
  const determinant = ([first, ...rows]) =>
    !first
      ? 1
      : first[0] < 1e-9
        ? 0
        : first[0] *
          determinant(rows.map((row) => row.slice(1).map((x, j) => x - (row[0] * first[j + 1]) / first[0])));
  let nearest = 0;
  fc.assert(
    fc.property(sizes(1, 4), fc.integer({ min: 0, max: 4 }), fc.nat(), (sizes, extra, seed) => {
      const size = Math.max(...sizes) + extra;
      const cells = plantedPartition({ sizes, parts: size, seed }).parts.map(({ from }) => from);
      const gram = cells.map((a) => cells.map((b) => a.filter((at, side) => at === b[side]).length));
      const share = determinant(gram) / greatestSquaredVolume(sizes, size);
      expect(share).toBeLessThan(1 + 1e-9);
      nearest = Math.max(nearest, share);
    }),
    { numRuns: 1000 },
  );
  expect(nearest).toBeGreaterThan(0.99);
});

test("feasibleVertex fills the integers with halves where it must, and sees when nothing can", () => {
  const instance = toInstance([1, 1], [1, 1], [1, 1]);
  const even = allCells(instance).filter(({ from }) => (from[0] + from[1] + from[2]) % 2 === 0);
  const { shares, denominator } = feasibleVertex(instance.flat(), even, effort());
  expect(shares.map(({ amount }) => 2n * amount)).toEqual(Array(4).fill(denominator));
  expect(feasibleVertex(instance.flat(), even.slice(1), effort())).toBeUndefined();
  expect(new CellSearch(instance, effort()).partitionIn(even, 4)).toBeUndefined();
});
