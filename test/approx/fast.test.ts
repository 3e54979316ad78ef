import fc from "fast-check";
import { expect, test } from "vitest";
import {
  approximateSetPacking,
  fiveFourths,
  greedy,
  kGreedy,
  kImproved,
  removeCommonIntegers,
} from "../../lib/approx";
import { cutLazily } from "../../lib/approx/fast/cut-many";
import { fastFiveFourths } from "../../lib/approx/fast/five-fourths";
import { spreadResidues } from "../../lib/approx/fast/residues";
import {
  OutOfTime,
  Random,
  partitionFault,
  range,
  selectedValues,
  sum,
  uniformInstance,
} from "../../lib/core";
import { Budget } from "../../lib/core/budget";
import { instances } from "../support/arbitraries";
import { localOptimumFault } from "./local-optimum";

const anyK = fc.integer({ min: 2, max: 6 }).chain((k) => instances({ k, maxSize: 12 }));
const scaled = (instance, factor) => instance.map((multiset) => multiset.map((value) => value * factor));

/** Odd against even values, so that nothing is common and small sets abound, at several magnitudes. */
const crowded = fc
  .record({
    sizes: fc.tuple(fc.integer({ min: 10, max: 22 }), fc.integer({ min: 10, max: 22 })),
    most: fc.constantFrom(3n, 8n, 20n, 60n, 200n),
    factor: fc.constantFrom(1n, 2n ** 53n + 1n, 2n ** 64n),
    seed: fc.nat(),
  })
  .map(({ sizes, most, factor, seed }) => {
    const random = new Random(seed);
    const [S, T] = sizes.map((size, side) =>
      range(size).map(() => 2n * random.bigint(1n, most) - BigInt(side)),
    );
    const total = sum(S) + sum(T);
    return scaled(
      [
        [...S, total - sum(S)],
        [...T, total - sum(T)],
      ],
      factor,
    );
  });

test.each([
  ["greedy", greedy, instances({ maxSize: 30 })],
  ["kGreedy", kGreedy, anyK],
  ["kImproved", kImproved, anyK],
  ["removeCommonIntegers", removeCommonIntegers, anyK],
  ["fiveFourths of up to 20 integers", fiveFourths, instances({ maxSize: 10 })],
])("%s gives the same answer with and without steps", (_, algorithm, inputs) => {
  fc.assert(
    fc.property(inputs, fc.constantFrom(1n, 2n ** 64n), (small, factor) => {
      const instance = scaled(small, factor);
      expect(algorithm(instance)).toEqual(algorithm(instance, { onStep() {} }));
    }),
  );
});

test("cutLazily gives the parts of Figure 3, which copy like any others", () => {
  fc.assert(
    fc.property(anyK, (instance) => {
      const parts = cutLazily(
        instance,
        instance.map((multiset) => range(multiset.length)),
      );
      expect(structuredClone(parts)).toEqual(kGreedy(instance, { rule: "in-order" }).parts);
    }),
  );
});

test("kImproved of 3,000 multisets gives each part its 3,000 positions", () => {
  const instance = range(3000).map((side) => [7, side + 1, 9000 - side]);
  const { parts } = kImproved(instance);
  expect(parts).toHaveLength(3002);
  expect(parts[1500].value).toBe(1n);
  expect(parts[1500].from).toEqual(range(3000).map((side) => (side < 1499 ? 2 : 1)));
});

test.each([
  ["generated", instances({ maxSize: 18, maxValues: [20n, 60n, 300n, 2n ** 55n, 2n ** 70n] })],
  ["crowded", crowded],
])("approximateSetPacking of %s instances ends where no move applies", (_, inputs) => {
  fc.assert(
    fc.property(inputs, (instance) => {
      expect(localOptimumFault(instance, approximateSetPacking(instance).sets)).toBeUndefined();
    }),
    { numRuns: 200 },
  );
});

test("the plain search makes no move when it starts from the fast packing", () => {
  fc.assert(
    fc.property(crowded, (instance) => {
      const { sets } = approximateSetPacking(instance);
      expect(approximateSetPacking(instance, { start: sets }).sets).toEqual(sets);
    }),
    { numRuns: 40 },
  );
});

test("fiveFourths is valid, and saves a part for each common integer and each set", () => {
  fc.assert(
    fc.property(fc.oneof(crowded, instances({ maxSize: 60 })), (instance) => {
      const partition = fiveFourths(instance);
      expect(partitionFault(partition)).toBeUndefined();
      const { common, rest } = removeCommonIntegers(instance);
      const sets = rest[0].length > 0 ? approximateSetPacking(selectedValues(instance, rest)).sets : [];
      expect(partition.parts.length).toBeLessThanOrEqual(
        instance.flat().length - common.length - sets.length,
      );
    }),
  );
});

test("approximateSetPacking is not fooled by sums that agree only modulo its prime", () => {
  const prime = BigInt(spreadResidues([], 1_061_803_398, new Budget()).modulus);
  const [S, T] = uniformInstance({ sizes: [12, 12], maxValue: 40 });
  const instance = [
    S.map((value, at) => value + prime * 3n ** BigInt(at)),
    [...T, (prime * (3n ** 12n - 1n)) / 2n],
  ];
  expect(approximateSetPacking(instance).sets).toEqual([]);
});

test("spreadResidues passes over a prime that divides every value", () => {
  const multiples = range(200).map((index) => BigInt(101 * index));
  expect(spreadResidues(multiples, 100, new Budget()).modulus).toBe(103);
});

test("fastFiveFourths gives a valid partition whenever its time runs out", () => {
  const multisets = uniformInstance({ sizes: [60, 60], maxValue: 1000 });
  for (const readings of [0, 1, 30, 90]) {
    const budget = new Budget();
    let left = readings;
    budget.expired = () => left-- <= 0;
    const { parts, finished } = fastFiveFourths(multisets, budget);
    expect(finished).toBe(false);
    expect(partitionFault({ multisets, parts })).toBeUndefined();
  }
});

test("fiveFourths throws OutOfTime rather than return an unfinished packing", () => {
  const instance = uniformInstance({ sizes: [60, 60], maxValue: 1000 });
  expect(() => fiveFourths(instance, { timeLimit: 0 })).toThrow(OutOfTime);
});
