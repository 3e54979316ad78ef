import fc from "fast-check";
import { expect, test } from "vitest";
import { partitionFault, range, sum, uniformInstance } from "../../../lib/core";
import { Budget } from "../../../lib/core/budget";
import { OutOfReach } from "../../../lib/core/out-of-reach";
import { Effort } from "../../../lib/exact/effort";
import { someCore } from "../../../lib/exact/many/search/cores";
import { partitionOfSize } from "../../../lib/exact/many/search/partition-of-size";
import { positiveSolution } from "../../../lib/exact/many/search/positive-solution";
import { commonPartitionSizes } from "./brute-force";
import { plantedWith } from "./planted";

const numRuns = 200;
const unlimited = () => new Effort(new Budget({ timeLimit: Infinity }));
const sizes = (min, max) => fc.array(fc.integer({ min, max }), { minLength: 3, maxLength: 5 });

test("partitionOfSize finds a partition of just those sizes that brute force finds", () => {
  fc.assert(
    fc.property(sizes(2, 4), fc.integer({ min: 4, max: 11 }), fc.nat(), (sizes, maxValue, seed) => {
      const instance = uniformInstance({ sizes, maxValue, seed });
      const possible = commonPartitionSizes(instance);
      for (let size = 1; size <= possible[0] + 1; size++) {
        expect(partitionOfSize(instance, [0, 1], size, unlimited())?.length).toBe(
          possible.find((one) => one === size),
        );
      }
    }),
    { numRuns },
  );
});

test.each([
  ["up to 5", (random) => random.bigint(1n, 5n)],
  ["up to 100", (random) => random.bigint(1n, 100n)],
  ["up to 10^15", (random) => random.bigint(1n, 10n ** 15n)],
  ["past 2^64", (random) => random.bigint(1n, 2n ** 70n)],
  ["past the largest float", (random) => random.bigint(1n, 10n ** 400n)],
  [
    "too close for floats to tell apart",
    (random) => random.bigint(1n, 9n) * 2n ** 60n + random.bigint(0n, 3n),
  ],
  ["of very different magnitudes", (random) => random.bigint(1n, 10n ** random.bigint(1n, 25n))],
])("partitionOfSize never rules out a planted size, with parts %s", (_, draw) => {
  fc.assert(
    fc.property(sizes(2, 4), fc.integer({ min: 4, max: 7 }), fc.nat(), (sizes, size, seed) => {
      const multisets = plantedWith(sizes, size, seed, draw);
      let parts;
      try {
        parts = partitionOfSize(
          multisets,
          [1, 2],
          size,
          new Effort(new Budget({ timeLimit: Infinity }), { steps: 3e6 }),
        );
      } catch (error) {
        // Giving up is sound, and keeps the test quick. fast-check fails the test if it happens too often.
        fc.pre(!(error instanceof OutOfReach));
        throw error;
      }
      expect(parts).toHaveLength(size);
      expect(partitionFault({ multisets, parts })).toBeUndefined();
    }),
    { numRuns: numRuns / 2, maxSkipsPerRun: 0.2 },
  );
});

test("positiveSolution refuses equations that only halves satisfy, however large", () => {
  for (const unit of [10n, 2n ** 80n]) {
    const sumsOfPairs = (extra) => [3, 5, 6].map((mask) => ({ mask, value: 2n * unit + extra }));
    expect(positiveSolution(3, sumsOfPairs(0n), unlimited())).toEqual([unit, unit, unit]);
    expect(positiveSolution(3, sumsOfPairs(1n), unlimited())).toBeUndefined();
  }
});

test("partitionOfSize gives up, rather than answer, past its reach or its steps", () => {
  const large = uniformInstance({ sizes: [20, 20, 20] });
  expect(() => partitionOfSize(large, [0, 1], 25, unlimited())).toThrow(OutOfReach);
  const hard = uniformInstance({ sizes: [5, 5, 5], maxValue: 1e15 });
  expect(() => partitionOfSize(hard, [0, 1], 10, new Effort(new Budget(), { steps: 1e4 }))).toThrow(
    OutOfReach,
  );
});

test("positiveSolution solves just the systems that trying every value solves", () => {
  const equation = fc.record({ mask: fc.integer({ min: 1, max: 31 }), value: fc.bigInt(1n, 8n) });
  const candidates = range(6 ** 5).map((code) =>
    range(5).map((at) => BigInt(1 + (Math.floor(code / 6 ** at) % 6))),
  );
  fc.assert(
    fc.property(fc.array(equation, { maxLength: 3 }), (some) => {
      const equations = [...some, { mask: 31, value: 10n }];
      const solves = (values) =>
        equations.every(({ mask, value }) => sum(values.filter((_, at) => mask & (1 << at))) === value);
      const found = positiveSolution(5, equations, unlimited());
      expect(found !== undefined).toBe(candidates.some(solves));
      if (found) expect(solves(found) && found.every((value) => value > 0n)).toBe(true);
    }),
  );
});

test("someCore visits the 3, 21 and 282 square tables whose lines all add up to 2", () => {
  const counts = [2, 3, 4].map((side) => {
    const seen = [];
    someCore(side, side, 2 * side, (cells) => seen.push(cells.join(" ")) < 0);
    return [seen.length, new Set(seen).size];
  });
  expect(counts).toEqual([
    [3, 3],
    [21, 21],
    [282, 282],
  ]);
});
