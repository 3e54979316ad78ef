import fc from "fast-check";
import { expect, test } from "vitest";
import { kImproved } from "../../../lib/approx";
import { partValues, partitionFault, plantedInstance, toInstance, uniformInstance } from "../../../lib/core";
import { Budget } from "../../../lib/core/budget";
import { Effort } from "../../../lib/exact/effort";
import { fittedPartitions } from "../../../lib/exact/many/fit/fitted-partitions";
import { solveMany } from "../../../lib/exact/many/solve-many";
import { referenceMcip } from "../../../lib/exact/reference";
import { instances } from "../../support/arbitraries";
import { commonPartitionSizes } from "./brute-force";

const numRuns = 60;
const unlimited = () => new Budget({ timeLimit: Infinity });

function provenOptimum(instance) {
  const result = solveMany(toInstance(instance), unlimited());
  expect(partitionFault(result)).toBeUndefined();
  expect(result.parts).toHaveLength(result.lowerBound);
  return result;
}

test("solveMany splits the common 6 of the paper's counterexample", () => {
  const result = provenOptimum([
    [6, 5, 1, 4, 2],
    [6, 5, 1, 3, 3],
    [6, 4, 2, 3, 3],
  ]);
  expect(partValues(result)).toEqual([1n, 2n, 3n, 3n, 4n, 5n]);
});

test("solveMany finds an optimum that splits every integer", () => {
  const instance = [
    [161, 277, 704],
    [53, 371, 718],
    [128, 263, 751],
    [20, 310, 812],
    [67, 114, 961],
  ];
  expect(partValues(provenOptimum(instance))).toEqual([3n, 17n, 50n, 111n, 260n, 701n]);
});

test("solveMany agrees with brute force over integer partitions", () => {
  const sizes = fc.array(fc.integer({ min: 2, max: 5 }), { minLength: 3, maxLength: 6 });
  fc.assert(
    fc.property(sizes, fc.nat(), (sizes, seed) => {
      const instance = uniformInstance({ sizes, maxValue: 10, seed });
      expect(provenOptimum(instance).lowerBound).toBe(commonPartitionSizes(instance)[0]);
    }),
    { numRuns },
  );
});

test("solveMany agrees with referenceMcip, past 2^53 and 2^64 too", () => {
  fc.assert(
    fc.property(instances({ k: 3, maxSize: 3 }), (instance) => {
      expect(provenOptimum(instance).lowerBound).toBe(referenceMcip(instance).parts.length);
    }),
    { numRuns },
  );
});

test.each([
  [5, 3, 6],
  [3, 4, 7],
  [3, 6, 9],
  [4, 4, 7],
  [3, 8, 12],
])("solveMany proves %i multisets of %i integers with %i planted parts", (k, size, parts) => {
  for (const maxValue of [100, 1e4, 1e15]) {
    const instance = plantedInstance({ sizes: Array(k).fill(size), parts, maxValue });
    expect(provenOptimum(instance).lowerBound).toBeLessThanOrEqual(parts);
  }
});

test("solveMany is valid, bounded and no worse than Figure 4 whenever its time runs out", () => {
  const instance = plantedInstance({ sizes: [7, 7, 7, 7], parts: 13, maxValue: 1000 });
  for (const readings of [0, 1, 5, 50, 500]) {
    const budget = new Budget();
    let left = readings;
    budget.expired = () => left-- <= 0;
    const result = solveMany(instance, budget);
    expect(partitionFault(result)).toBeUndefined();
    expect(result.parts.length).toBeLessThanOrEqual(kImproved(instance).parts.length);
    expect(result.lowerBound).toBeLessThanOrEqual(13);
  }
});

test("solveMany has a bound from the pairs before it starts to improve a large instance", () => {
  const instance = uniformInstance({ sizes: Array(5).fill(100), maxValue: 1000 });
  const budget = new Budget();
  budget.expired = () => budget.status.startsWith("between");
  expect(solveMany(instance, budget).lowerBound).toBeGreaterThan(120);
});

test("solveMany gives the same answer every time", () => {
  const instance = plantedInstance({ sizes: Array(8).fill(24), parts: 30, maxValue: 1e9 });
  expect(solveMany(instance, unlimited())).toEqual(solveMany(instance, unlimited()));
});

test.each([100, 1e4, 1e15])(
  "fittedPartitions cuts 28 multisets of 200 parts up to %i into at most 300",
  (maxValue) => {
    const multisets = plantedInstance({ sizes: Array(28).fill(146), parts: 200, maxValue });
    const [parts] = fittedPartitions(multisets, new Effort(unlimited()), 1024);
    expect(partitionFault({ multisets, parts })).toBeUndefined();
    expect(parts.length).toBeLessThanOrEqual(300);
  },
);

test("fittedPartitions starts nothing that the memory limit could not hold", () => {
  const instance = plantedInstance({ sizes: Array(28).fill(146), parts: 200 });
  expect([...fittedPartitions(instance, new Effort(unlimited()), 1)]).toEqual([]);
});

test.each([1e3, 1e6, 1e15])("solveMany proves three random multisets of four, up to %i", (maxValue) => {
  const { lowerBound } = provenOptimum(uniformInstance({ sizes: [4, 4, 4], maxValue }));
  // Values this large have no small relation, so nothing beats the ceiling of Lemma 5.1.
  expect(lowerBound === 10).toBe(maxValue > 1e3);
});
