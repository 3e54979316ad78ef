import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { fiveFourths, greedy, kGreedy, kImproved } from "../../lib/approx";
import { InputError, integerCount, partitionFault, uniformInstance } from "../../lib/core";
import { Budget, setInterruptCheck } from "../../lib/core/budget";
import { solve } from "../../lib/exact";
import { solvePair } from "../../lib/exact/pair/solve-pair";
import { referenceMcip } from "../../lib/exact/reference";
import { maximumMatching, randomTriples, reduceTriples } from "../../lib/reductions";
import { SHAPES } from "../bench/shapes";
import { subsetTableOptimum } from "../bench/subset-table";
import { instances } from "../support/arbitraries";
import { pairs } from "./pair/support";

vi.mock("../../lib/exact/pair/solve-pair", { spy: true });

const NO_LIMIT = { timeLimit: Infinity };

function provenSize(instance, options = {}) {
  const solution = solve(instance, { ...NO_LIMIT, ...options });
  expect(partitionFault(solution)).toBeUndefined();
  const size = solution.parts.length;
  expect(solution).toMatchObject({
    size,
    lowerBound: size,
    optimal: true,
    finished: true,
    stopped: "proven",
  });
  return size;
}

describe("two multisets", () => {
  test("solve([3, 3, 4], [2, 2, 6]) has 4 parts, and says why there cannot be fewer", () => {
    expect(solve([3, 3, 4], [2, 2, 6])).toMatchObject({
      size: 4,
      optimal: true,
      algorithm: "best",
      proof: expect.stringMatching(/at most 2 groups.*6 − 2 = 4 parts/),
    });
    expect(solve([3, 3, 4, 9], [9, 2, 2, 6]).proof).toMatch(
      /1 pair of equal integers.*other 6 integers.*8 − 1 − 2 = 5 parts/,
    );
    expect(
      provenSize([
        [5, 7],
        [7, 5],
      ]),
    ).toBe(2);
  });

  test("solve and the subset table agree with the reference solver", () => {
    fc.assert(
      fc.property(instances(), (instance) => {
        const optimum = referenceMcip(instance).parts.length;
        expect([provenSize(instance), subsetTableOptimum(instance)]).toEqual([optimum, optimum]);
      }),
    );
  });

  test("solve agrees with the subset table on up to 22 integers, also past 2^53 and 2^64", () => {
    fc.assert(
      fc.property(pairs({ most: 22 }), (instance) => {
        expect(provenSize(instance)).toBe(subsetTableOptimum(instance));
      }),
      { numRuns: 200 },
    );
  });

  test("values that differ only past a double's precision are told apart", () => {
    const big = 2n ** 64n;
    expect(
      provenSize([
        [big + 1n, big + 4n],
        [big + 2n, big + 3n],
      ]),
    ).toBe(3);
  });

  test("the optimum of 40 integers survives swapping, reversing and scaling past 2^64", () => {
    const maxValues = [100n, 1000n, 10n ** 4n, 10n ** 6n, 10n ** 9n];
    fc.assert(
      fc.property(pairs({ least: 40, most: 40, maxValues, scales: [1n] }), (instance) => {
        const disguised = instance.map((side) => side.map((value) => value << 64n).reverse()).reverse();
        expect(provenSize(disguised)).toBe(provenSize(instance));
      }),
      { numRuns: 25 },
    );
  });

  test.each([1, 2, 3, 4])("the reduction of 16 triples has the optimum of Lemma 3.3 (seed %i)", (seed) => {
    const triples = randomTriples({ sizes: [8, 8, 8], count: 16, seed });
    const { multisets } = reduceTriples(triples);
    expect(provenSize(multisets)).toBe(integerCount(multisets) - maximumMatching(triples).length - 1);
  });

  test("200 integers up to 100 are proven, with the same answer every time", () => {
    const instance = SHAPES.uniform(200, 100n, 1);
    const solution = solve(instance, NO_LIMIT);
    expect([solution.optimal, partitionFault(solution)]).toEqual([true, undefined]);
    expect(solve(instance, NO_LIMIT)).toEqual(solution);
  });

  test("120,000 copies of two values are proven", () => {
    expect(provenSize([Array(70_000).fill(5), Array(50_000).fill(7)])).toBe(110_000);
  });
});

describe("limits", () => {
  test("wherever a search is stopped, its partition is valid and its bound is at most the optimum", () => {
    let unproven = 0;
    const stops = fc.noBias(fc.integer({ min: 20, max: 55 })).map((tenths) => 10 ** (tenths / 10));
    fc.assert(
      fc.property(pairs({ least: 16, most: 32, scales: [1n] }), stops, (instance, stepLimit) => {
        const stopped = solvePair(instance, new Budget(NO_LIMIT), { stepLimit });
        expect(partitionFault(stopped)).toBeUndefined();
        expect(stopped.lowerBound).toBeLessThanOrEqual(provenSize(instance));
        if (stopped.lowerBound < stopped.parts.length) unproven++;
      }),
    );
    expect(unproven).toBeGreaterThan(20);
  });

  test.each([2, 3])("with no time at all, solve still gives a valid partition of %i multisets", (k) => {
    const solution = solve(uniformInstance({ sizes: Array(k).fill(30), maxValue: 1000 }), { timeLimit: 0 });
    expect(partitionFault(solution)).toBeUndefined();
    expect(solution).toMatchObject({ optimal: false, finished: false, stopped: "time" });
  });

  test("an instance out of reach reports progress, and ends unproven but no worse than 5/4", () => {
    const instance = SHAPES.uniform(300, 10n ** 5n, 1);
    const messages = [];
    const solution = solve(instance, { timeLimit: 2, onProgress: ({ message }) => messages.push(message) });
    expect([solution.optimal, partitionFault(solution)]).toEqual([false, undefined]);
    expect(solution.size).toBeLessThanOrEqual(fiveFourths(instance).parts.length);
    expect(messages.at(-1)).toMatch(/between \d+ and \d+ parts/);
  });

  test("stopped says time only where more of it could help", () => {
    const beyondTheSearch = uniformInstance({ sizes: Array(28).fill(146), maxValue: 1e9 });
    expect(solve(beyondTheSearch, { ...NO_LIMIT, algorithm: "k-greedy" }).stopped).toBe("out-of-reach");
    expect(solve(beyondTheSearch, { ...NO_LIMIT, memoryLimit: 1 }).stopped).toBe("memory");
    setInterruptCheck(() => true);
    const { stopped } = solve(beyondTheSearch, NO_LIMIT);
    setInterruptCheck(() => false);
    expect(stopped).toBe("interrupted");
  });

  test.each([
    [[{ value: 2n, from: [0, 0] }], 1, /add up to 2/],
    [
      [
        { value: 2n, from: [0, 0] },
        { value: 1n, from: [0, 1] },
      ],
      3,
      /below the bound/,
    ],
  ])(
    "a wrong answer of the search is a crash, and never reaches the caller",
    (parts, lowerBound, message) => {
      vi.mocked(solvePair).mockReturnValue({ parts, lowerBound });
      const call = () => solve([3], [2, 1]);
      expect(call).toThrow(/solve has a bug/);
      expect(call).toThrow(message);
      expect(call).not.toThrow(InputError);
      vi.mocked(solvePair).mockRestore();
    },
  );

  test("one megabyte is enough for the same optimum of 40 integers", () => {
    const instance = SHAPES.uniform(40, 10n ** 6n, 1);
    expect(provenSize(instance, { memoryLimit: 1 })).toBe(provenSize(instance));
  });
});

describe("the other algorithms, and more multisets", () => {
  test.each([
    ["greedy", greedy, 2],
    ["five-fourths", fiveFourths, 2],
    ["k-greedy", kGreedy, 3],
    ["k-improved", kImproved, 3],
  ])("solve with %s gives that algorithm's parts and a true bound", (algorithm, run, k) => {
    fc.assert(
      fc.property(instances({ k, maxSize: k === 2 ? 5 : 3, maxValues: [6n, 12n] }), (instance) => {
        const solution = solve(instance, { algorithm });
        expect(solution).toMatchObject({ algorithm, finished: true, parts: run(instance).parts });
        expect(solution.lowerBound).toBeLessThanOrEqual(referenceMcip(instance).parts.length);
        expect(solution.optimal).toBe(solution.size === solution.lowerBound);
      }),
      { numRuns: 40 },
    );
  });

  test("solve finds the 6 parts of the paper's three multisets", () => {
    expect(
      provenSize([
        [6, 5, 1, 4, 2],
        [6, 5, 1, 3, 3],
        [6, 4, 2, 3, 3],
      ]),
    ).toBe(6);
  });

  test.each([
    [{ algorithm: "fast" }, /"fast".*best, greedy, five-fourths, k-greedy, k-improved/],
    [{ algorithm: "five-fourths" }, /exactly two multisets, but there are 3.*k-improved/],
    [{ timeLimit: -1 }, /time limit is -1/],
    [{ timeLimit: "5" }, /time limit is "5"/],
    [{ memoryLimit: NaN }, /memory limit is NaN/],
  ])("solve refuses %o", (options, message) => {
    const call = () => solve([2], [1, 1], [2], options);
    expect(call).toThrow(InputError);
    expect(call).toThrow(message);
  });
});
