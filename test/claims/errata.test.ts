import fc from "fast-check";
import { expect, test } from "vitest";
import { greedy, fiveFourths, removeCommonIntegers } from "../../lib/approx";
import { verify } from "../../lib/claims";
import { components, countPartitions, range, toCommonPartition } from "../../lib/core";
import { optimalSetPacking } from "../../lib/exact";
import { referenceMcip } from "../../lib/exact/reference";
import { randomTriples, reduceTriples } from "../../lib/reductions";
import { instances } from "../support/arbitraries";

const PAPER_PAIR = [
  [3, 3, 4],
  [2, 2, 6],
];
const PAPER_THREE = [
  [6, 5, 1, 4, 2],
  [6, 5, 1, 3, 3],
  [6, 4, 2, 3, 3],
];
const check = (subject, id, options = {}) => verify(subject, { claims: id, ...options }).results[0];
const sides = ({ cases }) => [cases[0].comparisons[0].left.text, cases[0].comparisons[0].right.text];
const failingSteps = ({ cases }) => [
  ...new Set(
    cases.flatMap(({ steps }) =>
      steps.filter(({ verdict }) => verdict === "fails").map(({ filled }) => filled.text),
    ),
  ),
];

test("§1: 190569292 counts the partitions of 100, not of 10", () => {
  expect([countPartitions(10), countPartitions(100)]).toEqual([42n, 190569292n]);
});

test("Lemma 4.3 as printed bounds the paper's own optimum of 4 by 3", () => {
  const [printed, corrected] = [true, false].map((asPrinted) => check(PAPER_PAIR, "4.3", { asPrinted }));
  expect([printed.verdict, ...sides(printed)]).toEqual(["fails", "4", "3"]);
  expect([corrected.verdict, ...sides(corrected)]).toEqual(["holds", "4", "4"]);
  expect(corrected.notes.join()).toMatch(/covers every integer/);
  expect(printed.statement).not.toEqual(corrected.statement);
});

test("Lemma 3.3 as printed is one too many when e = 0", () => {
  const triples = [
    ["x1", "y1", "z1"],
    ["x2", "y2", "z2"],
  ];
  const printed = check(triples, "3.3", { asPrinted: true });
  expect([printed.verdict, ...sides(printed)]).toEqual(["fails", "2", "3"]);
  expect(check(triples, "3.3").verdict).toBe("holds");
  expect(referenceMcip(reduceTriples(triples).multisets).parts).toHaveLength(6);
});

test.each([
  [
    "3.2",
    [
      ["x1", "y1", "z1"],
      ["x1", "y2", "z2"],
    ],
    "1 = 0",
  ],
  [
    "4.2",
    [
      [5, 4],
      [2, 1, 1, 1, 1, 1, 1, 1],
    ],
    "4 ≥ 5",
  ],
  ["4.4", PAPER_PAIR, "4 ≤ 3 + 3 − 2 − 0 − 1"],
  ["5.3", [[5], [3, 2], [2, 1, 1, 1]], "1 = 0"],
  ["5.4", PAPER_THREE, "1 = 0"],
])("%s holds on %j, but its printed proof needs %s", (id, subject, step) => {
  const [printed, corrected] = [true, false].map((asPrinted) => check(subject, id, { asPrinted }));
  expect([printed.verdict, corrected.verdict]).toEqual(["holds", "holds"]);
  expect(failingSteps(printed)).toContain(step);
  expect(failingSteps(corrected)).toEqual([]);
});

test("§3: f writes quadratically many bits, and passes 2^53 at 27 elements", () => {
  const integers = (size) =>
    reduceTriples(randomTriples({ sizes: [size, size, size], count: size })).multisets[1];
  const bits = (size) => integers(size).reduce((total, value) => total + value.toString(2).length, 0);
  expect(integers(9).findIndex((value) => value > 2n ** 53n) + 1).toBe(27);
  expect(bits(200) / bits(100)).toBeCloseTo(4, 1);
});

test("Figure 1 takes m turns when n is 1", () => {
  expect(
    greedy(
      range(50).map(() => 1),
      [50],
    ).parts,
  ).toHaveLength(50);
});

test("Lemma 4.2 fails for S = T = {1, …, 10}, which §4 assumes away", () => {
  const S = range(10).map((index) => index + 1);
  const { q3, q4 } = optimalSetPacking(S, S);
  expect(2 * q3 + q4).toBeLessThanOrEqual(13);
  expect(check([S, S], "4.2").verdict).toBe("not-applicable");
  expect(check([S, S], "4.2", { ignoreHypotheses: true }).verdict).toBe("fails");
  expect(sides(check([[1], [1]], "4.2", { ignoreHypotheses: true }))).toEqual(["1", "8/5"]);
});

test("Figure 2 must add the removed integers back, and cut each packed set on its own", () => {
  expect(removeCommonIntegers([1], [1]).rest).toEqual([[], []]);
  expect(fiveFourths([1], [1]).parts).toHaveLength(1);
  // Here the two packed sets are the whole instance, and cutting them together costs a part.
  expect([fiveFourths(PAPER_PAIR).parts.length, greedy(PAPER_PAIR).parts.length]).toEqual([4, 5]);
});

test("set packing is over positions: ⟨{2, 2}, {1, 1, 1, 1}⟩ packs the same values twice", () => {
  expect(optimalSetPacking([2, 2], [1, 1, 1, 1])).toMatchObject({ q3: 2, q4: 0 });
});

test("the bare multiset {1, 1, 1, 1} induces one component of ⟨{2, 2}, {2, 2}⟩ or two", () => {
  const count = (...cells) =>
    components(
      toCommonPartition(
        [
          [2, 2],
          [2, 2],
        ],
        cells.map((from) => ({ value: 1, from })),
      ),
    ).length;
  expect([count([0, 0], [0, 1], [1, 0], [1, 1]), count([0, 0], [0, 0], [1, 1], [1, 1])]).toEqual([1, 2]);
});

test("Theorem 3.6 for k ≥ 3: repeating T leaves the optimum as it is", () => {
  fc.assert(
    fc.property(instances({ maxSize: 3 }), ([S, T]) => {
      expect(referenceMcip(S, T, T).parts).toHaveLength(referenceMcip(S, T).parts.length);
    }),
  );
});

test.each([
  [PAPER_THREE, "6", "7"],
  [
    [
      [8, 7, 5, 3, 1],
      [8, 6, 5, 5],
      [8, 7, 7, 2],
    ],
    "6",
    "7",
  ],
])("Lemma 2.9 fails for %j: %s parts, and %s with the common integer as one", (instance, free, forced) => {
  expect(check(instance, "2.9").verdict).toBe("not-applicable");
  const result = check(instance, "2.9", { ignoreHypotheses: true });
  expect([result.verdict, ...sides(result)]).toEqual(["fails", free, forced]);
  expect(failingSteps(result)).toEqual([`${free} = ${forced}`]);
});
