import fc from "fast-check";
import { expect, test } from "vitest";
import {
  approximateSetPacking,
  fiveFourths,
  greedy,
  kGreedy,
  kImproved,
  packingCollection,
  removeCommonIntegers,
} from "../../lib/approx";
import { basicSubmultisets, integerCount, partValues, partitionFault, range, sum } from "../../lib/core";
import { referenceMcip } from "../../lib/exact/reference";
import { instances } from "../support/arbitraries";
import { localOptimumFault } from "./local-optimum";

const rules = fc.constantFrom("in-order", "largest", "smallest", "largest-smallest", "closest", "random");
const orders = fc.constantFrom("threes-first", "fours-first", "random");
const values = (pieces) => pieces.map(({ value }) => Number(value));

function stepsOf(algorithm, instance, options = {}) {
  const steps = [];
  algorithm(instance, { ...options, onStep: (step) => steps.push(step) });
  return steps;
}

test("greedy({3,3,4}, {2,2,6}) reports each pick, its part and what remains", () => {
  const steps = stepsOf(greedy, [
    [3, 3, 4],
    [2, 2, 6],
  ]);
  expect(
    steps.map(({ x, y, part, S, T }) => [values([x, y, part]), values(S), values(T)].join(" | ")),
  ).toEqual(["3,2,2 | 1,3,4 | 2,6", "1,2,1 | 3,4 | 1,6", "3,1,1 | 2,4 | 6", "2,6,2 | 4 | 4", "4,4,4 |  | "]);
  expect(steps.map(({ parts }) => parts.length)).toEqual([1, 2, 3, 4, 5]);
});

test.each([
  ["largest", [9, 8]],
  ["smallest", [1, 2]],
  ["largest-smallest", [9, 2]],
  ["closest", [5, 5]],
  [(S, T) => [0, T.length - 1], [5, 8]],
])("greedy with the rule %s first picks %j", (rule, picked) => {
  const [{ x, y }] = stepsOf(
    greedy,
    [
      [5, 1, 9],
      [2, 5, 8],
    ],
    { rule },
  );
  expect(values([x, y])).toEqual(picked);
});

test("the random rule follows its seed", () => {
  const run = (seed) => greedy([5, 1, 9, 14, 3], [2, 11, 8, 7, 4], { rule: "random", seed });
  expect(run(1)).toEqual(run(1));
  expect(run(1)).not.toEqual(run(2));
});

test("kGreedy and kImproved are valid and within Lemma 5.1 under every rule", () => {
  const anyK = fc.integer({ min: 2, max: 5 }).chain((k) => instances({ k }));
  fc.assert(
    fc.property(anyK, rules, fc.constantFrom(kGreedy, kImproved), (instance, rule, algorithm) => {
      const partition = algorithm(instance, { rule });
      expect(partitionFault(partition)).toBeUndefined();
      expect(partition.parts.length).toBeLessThanOrEqual(integerCount(instance) - instance.length + 1);
    }),
  );
});

test("removeCommonIntegers removes as many copies as every multiset has", () => {
  const { common, rest } = removeCommonIntegers([2, 2, 2, 5], [3, 2, 4, 2], [2, 5, 2, 2]);
  expect(common).toEqual([
    { value: 2n, from: [0, 1, 0] },
    { value: 2n, from: [1, 3, 2] },
  ]);
  expect(rest).toEqual([
    [2, 3],
    [0, 2],
    [1, 3],
  ]);
});

test("equal multisets are their own partition", () => {
  for (const algorithm of [fiveFourths, kImproved]) {
    expect(partValues(algorithm([1, 2, 2], [2, 1, 2]))).toEqual([1n, 2n, 2n]);
    expect(
      stepsOf(algorithm, [
        [1, 2, 2],
        [2, 1, 2],
      ]).map(({ rest }) => rest[0].length),
    ).toEqual([2, 1, 0]);
  }
});

test("packingCollection lists the basic submultisets of sizes 3 and 4", () => {
  const names = (sets) => sets.map((set) => JSON.stringify(set)).sort();
  fc.assert(
    fc.property(instances(), (instance) => {
      const expected = basicSubmultisets(instance).filter((set) => [3, 4].includes(integerCount(set)));
      expect(names(packingCollection(instance))).toEqual(names(expected));
    }),
  );
});

test("approximateSetPacking reaches a local optimum in any order, by steps that each gain weight", () => {
  const kinds = new Set();
  const shapes = {
    fill: /^>[34]$/,
    add: /^>[34]$/,
    "four-to-three": /^4>3$/,
    "three-to-two-threes": /^3>3,3$/,
  };
  fc.assert(
    fc.property(instances({ maxSize: 10, maxValues: [12n, 30n] }), orders, (instance, order) => {
      let packing = [];
      for (const step of stepsOf(approximateSetPacking, instance, { order })) {
        kinds.add(step.kind);
        expect(`${step.removed.map(integerCount)}>${step.added.map(integerCount)}`).toMatch(
          shapes[step.kind],
        );
        packing = [...packing.filter((set) => !step.removed.includes(set)), ...step.added];
        expect(step.packing).toEqual(packing);
      }
      expect(localOptimumFault(instance, packing)).toBeUndefined();
    }),
    { numRuns: 400 },
  );
  expect([...kinds].sort()).toEqual(Object.keys(shapes).sort());
});

test("approximateSetPacking trades a starting three for two, as the checker says it can", () => {
  const instance = [
    [10, 5, 8],
    [3, 7, 2, 1, 10],
  ];
  const start = [[[0], [1, 0]]];
  expect(
    localOptimumFault(
      instance.map((multiset) => multiset.map(BigInt)),
      start,
    ),
  ).toBe("a three can become two");
  expect(stepsOf(approximateSetPacking, instance, { start })[0].kind).toBe("three-to-two-threes");
  expect(approximateSetPacking(instance, { start })).toMatchObject({ q3: 2, q4: 0, rest: [[0], [4]] });
});

test("fiveFourths is within 5/4 of the optimum under every rule and order", () => {
  fc.assert(
    fc.property(instances(), rules, orders, (instance, rule, order) => {
      const partition = fiveFourths(instance, { rule, order });
      expect(partitionFault(partition)).toBeUndefined();
      expect(4 * partition.parts.length).toBeLessThanOrEqual(5 * referenceMcip(instance).parts.length);
    }),
  );
});

test.each([
  [{ rule: "biggest" }, /The rule is "biggest", but it must be "in-order", /],
  [{ rule: () => [0, 7] }, /The rule gave \[0, 7\], but .* j from 0 to 1/],
  [{ order: "any" }, /The order is "any"/],
  [{ order: (sets) => sets.slice(1) }, /must return the 2 sets/],
  [{ start: [[[0], [0]]] }, /Set 1 of the starting packing is not a basic set/],
  [
    {
      start: [
        [[2], [0, 1]],
        [[2], [1, 0]],
      ],
    },
    /Set 2 .* takes position 2 of S/,
  ],
  [{ onStep: true }, /onStep is true, but it must be a function/],
])("fiveFourths with the options %j names what is wrong", (options, message) => {
  expect(() => fiveFourths([3, 3, 4], [2, 2, 6], options)).toThrow(message);
});

test("the algorithms for two multisets refuse three", () => {
  for (const algorithm of [greedy, fiveFourths, approximateSetPacking, packingCollection]) {
    expect(() => algorithm([1], [1], [1])).toThrow(/exactly two multisets, but there are 3/);
  }
});

test("packingCollection refuses an instance too large to list", () => {
  const S = range(151).map((index) => BigInt(index + 1));
  expect(() => packingCollection(S, [sum(S)])).toThrow(/limited to 150 integers/);
});
