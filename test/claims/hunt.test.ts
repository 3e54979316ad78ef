import { expect, onTestFinished, test } from "vitest";
import { fiveFourths, greedy } from "../../lib/approx";
import { hunt, huntText, verify } from "../../lib/claims";
import { instanceSpace } from "../../lib/claims/hunt/instance-space";
import { TRIPLE_SPACE } from "../../lib/claims/hunt/triple-space";
import { Random, countPartitions, integerCount, toInstance } from "../../lib/core";
import { setInterruptCheck } from "../../lib/core/budget";
import { solve } from "../../lib/exact";
import { referenceMcip } from "../../lib/exact/reference";
import { readInstance } from "../../lib/io";
import { toTriples } from "../../lib/reductions";

const UNHURRIED = { timeLimit: Infinity };

test('hunt("4.3", { asPrinted }) finds the smallest counterexample, ⟨{2}, {1, 1}⟩', () => {
  const found = hunt("4.3", { asPrinted: true });
  expect(found).toMatchObject({
    counterexample: [[2n], [1n, 1n]],
    smallest: true,
    result: { verdict: "fails" },
  });
  expect(readInstance(huntText(found))).toEqual(found.counterexample);
});

test('hunt("2.9", { k: 3 }) finds three multisets for which removing a common integer costs a part', () => {
  const { counterexample } = hunt("2.9", { k: 3, ...UNHURRIED });
  const common = counterexample[0].filter((value) =>
    counterexample.every((multiset) => multiset.includes(value)),
  );
  const forced = common.map(
    (requiredPart) => referenceMcip(counterexample, { requiredPart, ...UNHURRIED }).parts.length,
  );
  expect(Math.max(...forced)).toBeGreaterThan(referenceMcip(counterexample).parts.length);
});

test.each([
  ["3.2", 3],
  ["3.3", 2],
])("hunt(%j, { base: %i }) finds triples on which base 4 is needed", (id, base) => {
  const { triples } = hunt(id, { base, ...UNHURRIED });
  expect([base, 4].map((each) => verify(triples, { claims: id, base: each }).results[0].verdict)).toEqual([
    "fails",
    "holds",
  ]);
});

test.each(["2.7", "4.2", "5.3"])(
  "hunt(%j, { ignoreHypotheses }) shows that the hypothesis is needed",
  (id) => {
    expect(hunt(id, { ignoreHypotheses: true }).result).toMatchObject({
      verdict: "fails",
      unmet: [expect.any(String)],
    });
  },
);

test("hunt shrinks a counterexample that only a random try can reach, the same way each time", () => {
  const run = () =>
    hunt((instance) => instance.flat().every((value) => value < 1000n), {
      maxValue: 10 ** 6,
      tries: 200,
      ...UNHURRIED,
    });
  expect(run()).toMatchObject({ counterexample: [[1000n], [1000n]], smallest: false });
  expect(run()).toEqual(run());
});

test("hunt stops after its tries, at its time limit, or when nothing is left to try", () => {
  expect(hunt(() => true, { tries: 50 })).toMatchObject({
    counterexample: null,
    tried: 50,
    outOfTime: false,
    stopped: "tries",
  });
  expect(hunt(() => true, { timeLimit: 0 })).toMatchObject({ tried: 0, outOfTime: true, stopped: "time" });
  expect(hunt(() => true, { maxIntegers: 2, maxValue: 5 })).toMatchObject({
    tried: 5,
    stopped: "proven",
    covered: expect.stringContaining("within the limits"),
  });
});

test("hunt takes a formula as its conjecture", () => {
  const { counterexample } = hunt("greedy <= 5/4 * MCIP", UNHURRIED);
  expect(4 * greedy(counterexample).parts.length).toBeGreaterThan(
    5 * referenceMcip(counterexample).parts.length,
  );
});

test.each([
  ["greedy", 11 / 6, "2"],
  ["five-fourths", 19 / 16, "5/4"],
  ["k-greedy", 7 / 3, "3"],
  ["k-improved", 2, "18/7"],
  ["pair-and-merge", 5 / 3, "9/4"],
])("hunt({ algorithm: %j }) finds a ratio above %d and within %s", (algorithm, toBeat, guarantee) => {
  const worst = hunt({ algorithm }, { tries: 1500, ...UNHURRIED });
  const value = (fraction) =>
    fraction
      .split("/")
      .map(Number)
      .reduce((a, b) => a / b);
  expect(worst).toMatchObject({ guarantee, optimum: solve(worst.instance, UNHURRIED).lowerBound });
  expect(value(worst.ratio)).toBe(worst.size / worst.optimum);
  expect(value(worst.ratio)).toBeGreaterThan(toBeat);
  expect(value(worst.ratio)).toBeLessThanOrEqual(value(guarantee));
});

test("hunt({ algorithm }) takes a function, and finds ratio 1 for an exact one", () => {
  expect(hunt({ algorithm: referenceMcip }, { tries: 50 })).toMatchObject({
    ratio: "1",
    guarantee: undefined,
  });
});

test.each([
  [() => undefined, {}, /gave undefined for ⟨\{1\}, \{1\}⟩/],
  [{ algorithm: () => ({ parts: [] }) }, {}, /no common partition of ⟨\{1\}, \{1\}⟩/],
  [{ algorithm: "best" }, {}, /must be greedy, /],
  [4.3, {}, /target is 4.3/],
  ["2.6", { k: 3 }, /only for two multisets/],
  ["3.1", { k: 3 }, /about triples/],
  ["2.1", { base: 3 }, /only for the claims about triples/],
  ["2.1", { tries: 0 }, /tries is 0/],
])("hunt(%j, %j) names the fault", (target, options, message) => {
  expect(() => hunt(target, options)).toThrow(message);
});

test("the exhaustive search meets each pair of partitions of 6 exactly once", () => {
  const names = [];
  for (const { multisets } of instanceSpace({ k: 2, maxIntegers: 12, maxValue: 30n }).ofRank(6)) {
    names.push(multisets.map(String).sort().join("|"));
  }
  const p = Number(countPartitions(6));
  expect([names.length, new Set(names).size]).toEqual([(p * (p + 1)) / 2, (p * (p + 1)) / 2]);
});

test.each([
  [2, 2, 1n],
  [2, 12, 30n],
  [3, 4, 2n],
  [8, 16, 10n ** 20n],
])("draws and their neighbours for k = %i stay within %i integers up to %s", (k, maxIntegers, maxValue) => {
  const [space, random] = [instanceSpace({ k, maxIntegers, maxValue }), new Random(1)];
  for (let draw = 0; draw < 100; draw++) {
    const instance = toInstance(space.nearby(space.draw(random), random).multisets);
    expect([
      instance.length,
      integerCount(instance) <= maxIntegers,
      instance.flat().every((value) => value <= maxValue),
    ]).toEqual([k, true, true]);
  }
});

test("the exhaustive search meets the 7 ways in which two triples can differ", () => {
  const pairs = [...TRIPLE_SPACE.ofRank(2)].map((triples) => toTriples(triples)[1].join(""));
  expect(new Set(pairs).size).toBe(7);
});

test("with its other orders, the exhaustive search meets each pair of compositions of 5 exactly once", () => {
  const space = instanceSpace({ k: 2, maxIntegers: 12, maxValue: 30n });
  const all = [...space.ofRank(5)].flatMap((each) => [each, ...space.otherOrders(each)]);
  const names = all.map(({ multisets }) => multisets.join("|"));
  expect([names.length, new Set(names).size]).toEqual([16 ** 2, 16 ** 2]);
});

test("hunt states its coverage with every cap, and with the order", () => {
  const capped = hunt("total <= 12", UNHURRIED);
  expect(capped.counterexample).toBeNull();
  expect(capped.covered).toMatch(/sum up to \d+ .*2 multisets, at most 12 integers in all, none above 30/);
  expect(hunt("total <= 12", { maxIntegers: 14, ...UNHURRIED }).smallest).toBe(true);
  expect(hunt("greedy <= N", { tries: 200 }).covered).toMatch(
    /in one order: .* Up to a sum of 3, every order/,
  );
});

test("what hunt says it covered, it did try", () => {
  const seen = new Set();
  const { covered } = hunt((instance) => Boolean(seen.add(instance.join("|"))), {
    tries: 1000,
    ...UNHURRIED,
  });
  const [oneOrder, everyOrder] = covered.match(/(?<=sum (up to|of) )\d+/g).map(Number);
  const ones = (count) => Array(count).fill(1).join();
  expect(seen).toContain(`${oneOrder}|${ones(oneOrder)}`);
  expect(seen).toContain(`${ones(everyOrder)}|1,${everyOrder - 1}`);
});

test("a smallest counterexample is the smallest in any order", () => {
  expect(hunt("m <= n")).toMatchObject({ counterexample: [[1n, 1n], [2n]], smallest: true });
  expect(hunt("greedy = MCIP")).toMatchObject({
    counterexample: [
      [2n, 1n],
      [1n, 2n],
    ],
    smallest: true,
  });
});

test.each([1, 2, 3])(
  "hunt finds an instance on which greedy beats the 5/4 algorithm, with seed %i",
  (seed) => {
    const { counterexample } = hunt("fiveFourths <= greedy", { seed, ...UNHURRIED });
    expect(fiveFourths(counterexample).size).toBeGreaterThan(greedy(counterexample).size);
  },
);

test("hunt counts the tries that a formula's hypothesis turns away", () => {
  const { counterexample, verdicts } = hunt("common = 0 => MCIP >= 2/3*(m+n)", { tries: 300 });
  expect([counterexample, verdicts.holds > 0, verdicts["not-applicable"] > 0]).toEqual([null, true, true]);
  expect(hunt("MCIP >= 2/3*(m+n)").counterexample).toEqual([[1n], [1n]]);
});

test("an interrupted hunt gives the worst case so far, and says why it stopped", () => {
  let runs = 0;
  setInterruptCheck(() => runs > 300);
  onTestFinished(() => setInterruptCheck(() => false));
  const worst = hunt({ algorithm: (instance) => (runs++, greedy(instance)) }, UNHURRIED);
  expect(worst).toMatchObject({ stopped: "interrupted", ratio: "5/3" });
  expect(huntText(worst)).toContain("An interrupt cut the hunt short.");
});
