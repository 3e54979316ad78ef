import fc from "fast-check";
import { expect, test } from "vitest";
import {
  OutOfTime,
  integerCount,
  isIntegerPartition,
  listPartitions,
  partValues,
  partitionFault,
  plantedInstance,
  relatedPartitionFault,
  uniformInstance,
} from "../../../lib/core";
import { referenceMcip, referenceMrmp } from "../../../lib/exact/reference";
import { positiveSolution, withEquation } from "../../../lib/exact/reference/equations";
import { instances } from "../../support/arbitraries";

/** The definition word for word: the shortest partition of the sum that is an integer partition of each. */
function literalOptimum(instance, total, required = undefined) {
  return listPartitions(total)
    .sort((a, b) => a.length - b.length)
    .find(
      (parts) =>
        (required === undefined || parts.includes(required)) &&
        instance.every((multiset) => isIntegerPartition(parts, multiset)),
    )?.length;
}

const smallSums = (k, mostIntegers) =>
  fc.integer({ min: 2, max: 20 }).chain((total) => {
    const multisets = listPartitions(total).filter((parts) => parts.length <= mostIntegers);
    const instance = fc.array(fc.constantFrom(...multisets), { minLength: k, maxLength: k });
    return fc.record({ total: fc.constant(total), instance });
  });

test.each([
  [2, 6],
  [3, 4],
  [4, 3],
  [6, 2],
])("referenceMcip of %i multisets agrees with trying every partition of the sum", (k, mostIntegers) => {
  fc.assert(
    fc.property(smallSums(k, mostIntegers), ({ instance, total }) => {
      const partition = referenceMcip(instance);
      expect(partitionFault(partition)).toBeUndefined();
      expect(partition.parts.length).toBe(literalOptimum(instance, total));
    }),
  );
});

test("referenceMcip with requiredPart agrees with trying every partition that has that part", () => {
  const cases = fc.oneof(smallSums(2, 4), smallSums(3, 3));
  fc.assert(
    fc.property(cases, fc.bigInt(1n, 6n), ({ instance, total }, requiredPart) => {
      const expected = literalOptimum(instance, total, requiredPart);
      const solveIt = () => referenceMcip(instance, { requiredPart });
      if (expected === undefined) return void expect(solveIt).toThrow(/No common partition has the part/);
      expect(partitionFault(solveIt())).toBeUndefined();
      expect(partValues(solveIt())).toContain(requiredPart);
      expect(solveIt().parts.length).toBe(expected);
    }),
  );
});

test("referenceMcip of the paper's three multisets has 6 parts, and 7 when 6 must be a part", () => {
  const instance = [
    [6, 5, 1, 4, 2],
    [6, 5, 1, 3, 3],
    [6, 4, 2, 3, 3],
  ];
  expect(partValues(referenceMcip(instance))).toEqual([1n, 2n, 3n, 3n, 4n, 5n]);
  expect(referenceMcip(instance, { requiredPart: 6 }).parts).toHaveLength(7);
});

test.each([1n, 2n ** 70n])(
  "referenceMcip finds an optimum that splits every integer, scaled by %s",
  (scale) => {
    const instance = [
      [161, 277, 704],
      [53, 371, 718],
      [128, 263, 751],
      [20, 310, 812],
      [67, 114, 961],
    ];
    const partition = referenceMcip(
      instance.map((multiset) => multiset.map((value) => BigInt(value) * scale)),
    );
    expect(partitionFault(partition)).toBeUndefined();
    expect(partValues(partition)).toEqual([3n, 17n, 50n, 111n, 260n, 701n].map((value) => value * scale));
  },
);

test("referenceMcip finds a planted partition of three multisets of large integers", () => {
  for (let seed = 1; seed <= 5; seed++) {
    const partition = referenceMcip(
      plantedInstance({ sizes: [3, 3, 3], parts: 6, maxValue: 10n ** 30n, seed }),
    );
    expect(partitionFault(partition)).toBeUndefined();
    expect(partition.parts.length).toBeLessThanOrEqual(6);
  }
});

test("positiveSolution finds whole values where the equations leave freedom", () => {
  const equation = (total) => withEquation([], { coefficients: [3, 5], total });
  const [x, y] = positiveSolution(equation(10n ** 20n + 1n), 2);
  expect([3n * x + 5n * y, x > 0n, y > 0n]).toEqual([10n ** 20n + 1n, true, true]);
  expect(positiveSolution(equation(9n), 2)).toBeUndefined();
});

test("referenceMrmp gives a valid partition that complements referenceMcip, at any size of value", () => {
  fc.assert(
    fc.property(instances({ maxSize: 6 }), (instance) => {
      const related = referenceMrmp(instance);
      expect(relatedPartitionFault(related)).toBeUndefined();
      expect(related.groups.length + referenceMcip(instance).parts.length).toBe(integerCount(instance));
    }),
  );
});

test("referenceMrmp([3, 3, 4], [2, 2, 6]) pairs {3, 3} with {6} and {4} with {2, 2}", () => {
  expect(referenceMrmp([3, 3, 4], [2, 2, 6]).groups).toEqual([
    [[0, 1], [2]],
    [[2], [0, 1]],
  ]);
});

test("the reference solvers refuse what they cannot finish, and name the limit", () => {
  const large = uniformInstance({ sizes: [10, 9] });
  expect(() => referenceMcip(large)).toThrow(/at most 18 integers, but there are 19/);
  expect(() => referenceMrmp(large)).toThrow(/at most 18 integers/);
  expect(() => referenceMrmp([2], [2], [2])).toThrow(/exactly two multisets/);
  expect(() => referenceMcip([1, 4], [2, 3], { timeLimit: 0 })).toThrow(OutOfTime);
  expect(() => referenceMcip([1, 4], [2, 3], [5], { timeLimit: 0 })).toThrow(OutOfTime);
});

/** Every cut of any integer against any other, which takes nothing on trust but that a minimum has no cycle. */
function fewestByAnyCuts(S, T, known = new Map()) {
  if (S.length === 0) return 0;
  const key = `${S.toSorted()}|${T.toSorted()}`;
  const less = (values, at, amount) => values.with(at, values[at] - amount).filter((value) => value > 0n);
  if (!known.has(key)) {
    const sizes = S.flatMap((x, i) =>
      T.map((y, j) => 1 + fewestByAnyCuts(less(S, i, x < y ? x : y), less(T, j, x < y ? x : y), known)),
    );
    known.set(key, Math.min(...sizes));
  }
  return known.get(key);
}

test("holding one integer at a time finds as few parts as trying every cut", () => {
  fc.assert(
    fc.property(instances({ maxSize: 4 }), ([S, T]) => {
      expect(referenceMcip(S, T).size).toBe(fewestByAnyCuts(S, T));
    }),
    { numRuns: 60 },
  );
});
