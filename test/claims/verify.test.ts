import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { packingCollection } from "../../lib/approx";
import { CLAIMS, verificationText, verify } from "../../lib/claims";
import { integerCount, range, uniformInstance } from "../../lib/core";
import { setInterruptCheck } from "../../lib/core/budget";
import { solve } from "../../lib/exact";
import { optimalSetPacking } from "../../lib/exact";
import { referenceMcip } from "../../lib/exact/reference";
import { randomTriples, reduceTriples } from "../../lib/reductions";
import { instances } from "../support/arbitraries";

vi.mock("../../lib/exact/solve", { spy: true });
vi.mock("../../lib/exact/reference/mcip", { spy: true });

const PAIR = [
  [3, 3, 4],
  [2, 2, 6],
];
const idsWith = (verdict, { results }) =>
  results.filter((result) => result.verdict === verdict).map(({ id }) => id);
const lines = ({ results }) =>
  results.flatMap(({ cases }) => cases.flatMap(({ comparisons, steps }) => [...comparisons, ...steps]));

test("CLAIMS lists the 23 statements, each resting only on others in the list", () => {
  const ids = CLAIMS.map(({ id }) => id);
  expect(ids.join(" ")).toBe(
    "2.1 2.2 2.3 2.4 2.5 2.6 2.7 2.8 2.9 3.1 3.2 3.3 3.4 3.5 3.6 4.1 4.2 4.3 4.4 5.1 5.2 5.3 5.4",
  );
  expect(ids).toEqual(expect.arrayContaining(CLAIMS.flatMap(({ restsOn }) => restsOn)));
  expect(CLAIMS.filter(({ printed }) => printed).map(({ id }) => id)).toEqual(["3.3", "4.3"]);
});

test("verify([3, 3, 4], [2, 2, 6]) names the unmet hypothesis of each claim that does not hold", () => {
  const verification = verify([3, 3, 4], [2, 2, 6]);
  expect(idsWith("holds", verification)).toHaveLength(16);
  expect(idsWith("not-applicable", verification)).toEqual(["2.7", "2.9", "3.1", "3.2", "3.3", "3.4", "3.5"]);
  expect(verification.results[6].reason).toBe(
    "Needs S and T to be basic, but ⟨{4}, {2, 2}⟩ is a smaller related pair.",
  );
  expect(idsWith("fails", verify(PAIR, { asPrinted: true }))).toEqual(["4.3"]);
});

test("verify gives both sides as exact fractions, with the slack, the method and a witness", () => {
  const [{ comparisons, quantities }] = verify([1, 4], [2, 3], { claims: "5.3" }).results[0].cases;
  expect(comparisons[0]).toMatchObject({
    left: { text: "3" },
    right: { text: "8/3" },
    slack: { text: "1/3" },
    tight: false,
  });
  expect(quantities[0]).toMatchObject({ name: "MCIP", method: expect.stringContaining("referenceMcip") });
  expect(quantities[0].witness.parts).toHaveLength(3);
  expect(lines(verify(PAIR, { claims: "2.8" }))[0]).toMatchObject({
    filled: { text: "4 ≥ (3 − 1)/3·(3 + 3)", latex: String.raw`\(4 \ge \tfrac{3 - 1}{3} \cdot (3 + 3)\)` },
    margin: "tight",
  });
});

test.each([
  [2, 6],
  [3, 3],
])("verify decides every claim and step for %i small multisets, at any size of value", (k, maxSize) => {
  fc.assert(
    fc.property(instances({ k, maxSize }), (instance) => {
      const verification = verify(instance, { timeLimit: Infinity });
      expect(lines(verification).filter(({ verdict }) => verdict !== "holds")).toEqual([]);
      expect(idsWith("undecided", verification)).toEqual([]);
    }),
    { numRuns: 25 },
  );
});

test.each(["4.1", "4.2", "4.4", "5.3", "5.4"])("verify shows the steps of the proof of %s", (id) => {
  expect(verify(PAIR, { claims: id }).results[0].cases[0].steps.length).toBeGreaterThanOrEqual(4);
  expect(
    verify(PAIR, { claims: id, asPrinted: true }).results[0].cases[0].steps.length,
  ).toBeGreaterThanOrEqual(5);
});

test("verify does not take Lemma 2.1's own bound as evidence for it", () => {
  const S = range(30).map((index) => index + 1);
  expect(verify(S, S, { claims: "2.1" }).results[0]).toMatchObject({
    verdict: "undecided",
    reason: expect.stringContaining("this lemma itself"),
  });
});

test("verify confirms Lemma 2.1 for three multisets on a pair, since their search starts from it", () => {
  vi.mocked(referenceMcip).mockClear();
  const [{ reason }] = verify([1, 4], [2, 3], [5], { claims: "2.1" }).results;
  expect(reason).toContain("3 ≥ 2");
  expect(vi.mocked(referenceMcip).mock.calls.map(([instance]) => instance.length)).toEqual([3, 2]);
});

test("verify tries again, with most of the time that is left, what a first short search left open", () => {
  const instance = uniformInstance({ sizes: [10, 10] });
  const best = solve(instance);
  vi.mocked(solve).mockClear();
  vi.mocked(solve).mockReturnValueOnce({ ...best, lowerBound: 10, optimal: false, stopped: "time" });
  const { results } = verify(instance, { claims: `MCIP >= ${best.size}`, timeLimit: 1000 });
  expect(results[0].verdict).toBe("holds");
  const [first, second] = vi.mocked(solve).mock.calls.map(([, { timeLimit }]) => timeLimit);
  expect(second).toBeGreaterThan(first);
});

test("verify takes a list of ids, and a whole section", () => {
  expect(
    verify(PAIR, { claims: "2.6, Lemma 2.7,§4" })
      .results.map(({ id }) => id)
      .join(" "),
  ).toBe("2.6 2.7 4.1 4.2 4.3 4.4");
});

test("verify decides from bounds what bounds can decide, on an instance too large to solve", () => {
  const verification = verify(uniformInstance({ sizes: [150, 150], maxValue: 10n ** 15n }), {
    claims: ["2.2", "2.3", "2.6", "5.1", "MCIP = 290"],
    timeLimit: 0.5,
  });
  expect(verification.results.map(({ verdict }) => verdict)).toEqual([
    "holds",
    "holds",
    "undecided",
    "holds",
    "undecided",
  ]);
  expect(verification.results.map(({ stopped }) => stopped)).toEqual([
    "proven",
    "proven",
    "out-of-reach",
    "proven",
    "time",
  ]);
  expect(verification.results[4].reason).toMatch(/time limit of 0.5 s.*between \d+ and \d+/);
});

test("verify with no time leaves claims undecided, and names the limit", () => {
  const verification = verify(PAIR, { timeLimit: 0 });
  expect([...idsWith("holds", verification), ...idsWith("fails", verification)]).toEqual([]);
  expect(verification.results[1].reason).toMatch(/time limit of 0 s/);
});

test("verify takes triples bare, in an object or as a reduction, and checks all of §3", () => {
  const triples = randomTriples({ sizes: [4, 2, 3], count: 5 });
  const verification = verify(triples);
  expect(idsWith("holds", verification)).toEqual(
    expect.arrayContaining(["3.1", "3.2", "3.3", "3.4", "3.5", "3.6"]),
  );
  expect(verify({ triples })).toEqual(verification);
  expect(verify(reduceTriples(triples))).toEqual(verification);
});

test("verify tries several partitions by default, and only yours when you give one", () => {
  const sizes = (options) =>
    verify(PAIR, { claims: "2.5", ...options }).results[0].cases.map(({ quantities }) =>
      Number(quantities.find(({ name }) => name === "CIP").value.text),
    );
  expect(Math.min(...sizes({}))).toBe(4);
  expect(Math.max(...sizes({}))).toBeGreaterThan(5);
  expect(sizes({ partition: [1, 1, 2, 2, 4] })).toEqual([5]);
  expect(sizes({ partition: solve(PAIR) })).toEqual([4]);
});

test.each([
  [{ claims: "2.10" }, /no claim "2.10". The claims are 2.1, /],
  [{ claims: "MCIP <= size" }, /names "size", but the names are k, /],
  [{ claims: "MCIP <= constructor" }, /names "constructor"/],
  [{ partition: [5, 5] }, /not a common integer partition: they cannot be grouped into the integers of S/],
  [{ partition: [2, 2, 3] }, /add up to 7, and each multiset to 10/],
  [{ partition: { parts: [{ value: 3, from: [0, 2] }] } }, /add up to 0/],
  [{ partition: null }, /not a list/],
  [{ base: 3 }, /base is for triples/],
  [{ timeLimit: -1 }, /time limit is -1/],
])("verify with %j names the fault", (options, message) => {
  expect(() => verify(PAIR, options)).toThrow(message);
});

test("verify reads a mistyped integer as that, and not as triples", () => {
  expect(() =>
    verify([
      ["3", "3", "x"],
      ["2", "2", "6"],
    ]),
  ).toThrow(/Integer 3 of S is "x"/);
});

test("verificationText gives a line for each claim, and the working for one that fails", () => {
  const text = verificationText(verify(PAIR, { asPrinted: true }));
  expect(text).toMatch(
    /^✓ Lemma 2\.2 +holds +\|MCIP\| ≤ \|S\| \+ \|T\| − 1: 4 ≤ 5, slack 1 \(2 more checks hold\)$/m,
  );
  expect(text).toContain("4 ≤ 3 + 3 − 2 − 0 − 1   →   4 ≤ 3 is false, off by 1");
  expect(text).toContain("witness: {2, 2, 3, 3}");
  expect(text).toContain("holds: 15, fails: 1, not applicable: 7");
});

test("optimalSetPacking weighs as much as the best of all packings", () => {
  const heaviest = (sets) =>
    Math.max(
      0,
      ...sets.map((set, index) => {
        const disjoint = sets
          .slice(index + 1)
          .filter((other) =>
            other.every((side, at) => side.every((position) => !set[at].includes(position))),
          );
        return (integerCount(set) === 3 ? 2 : 1) + heaviest(disjoint);
      }),
    );
  fc.assert(
    fc.property(instances({ maxSize: 6, maxValues: [6n, 12n, 20n] }), (instance) => {
      const { q3, q4, sets, rest } = optimalSetPacking(instance);
      expect(2 * q3 + q4).toBe(heaviest(packingCollection(instance)));
      expect(sets.flat(2).length + rest.flat().length).toBe(integerCount(instance));
    }),
  );
});

const withCommon = (size) =>
  uniformInstance({ sizes: [size, size], maxValue: 10n ** 30n }).map((multiset) => [...multiset, 7n]);
const UNHURRIED = { timeLimit: Infinity };

test("up to 18 integers, verify decides Lemmas 2.6 to 2.9 by making cuts, and never calls the fast solver", () => {
  vi.useFakeTimers({ toFake: ["Date"] }); // A first round that ran out of time would ask it for a partition.
  onTestFinished(() => vi.useRealTimers());
  vi.mocked(solve).mockClear();
  const verification = verify(withCommon(8), {
    claims: "2.6,2.7,2.8,2.9",
    ignoreHypotheses: true,
    ...UNHURRIED,
  });
  expect(verification.results.map(({ verdict }) => verdict)).toEqual(["holds", "fails", "holds", "holds"]);
  expect(verification.results[0].cases[0].quantities[0].method).toContain("making cuts");
  expect(solve).not.toHaveBeenCalled();
});

test("past 18 integers, verify runs the constructions of Lemmas 2.6 and 2.9, and claims no more than that", () => {
  const verification = verify(withCommon(9), { claims: "2.6,2.9", ...UNHURRIED });
  expect(verification.stopped).toBe("out-of-reach");
  for (const { verdict, stopped, reason, cases } of verification.results) {
    expect([verdict, stopped]).toEqual(["undecided", "out-of-reach"]);
    expect(reason).toMatch(/at most 18 integers.* Only this was confirmed: .+; .+/);
    expect(cases[0].comparisons.map((each) => each.verdict)).toEqual(["undecided", "holds", "holds"]);
  }
});

test("past 18 integers, Lemma 2.8 takes no bound from the fast solver", () => {
  const instance = uniformInstance({ sizes: [10, 10], maxValue: 10n ** 30n });
  const [{ verdict, cases }] = verify(instance, { claims: "2.8", ...UNHURRIED }).results;
  expect([verdict, cases[0].comparisons[0].left.text]).toEqual(["undecided", "10..19"]);
  expect(cases[0].quantities.find(({ name }) => name === "c").value.text).toBe("5..20");
});

test("a lemma that a common integer makes not applicable is also checked on the remainder", () => {
  const verification = verify([7, 3, 3, 4], [2, 2, 6, 7], { claims: "4.1,4.2,4.3,5.3,2.7", asPrinted: true });
  expect(verification.results.map(({ verdict, remainder }) => [verdict, remainder?.result.verdict])).toEqual(
    ["holds", "holds", "fails", "holds", undefined].map((onRest) => ["not-applicable", onRest]),
  );
  expect(verification.results[0].remainder.instance).toBe("⟨{3, 3, 4}, {2, 2, 6}⟩");
  expect(verificationText(verification)).toContain("Without the common integers: FAILS");
  expect(verify([1, 2], [2, 1], { claims: "4.2" }).results[0].remainder).toBeUndefined();
});

test("Lemma 4.1 is also checked on a stuck packing that is worse than the kit's own", () => {
  const worse = range(40)
    .map((seed) => uniformInstance({ sizes: [7, 7], maxValue: 30, seed }))
    .filter((each) => {
      const [own, fewest] = verify(each, { claims: "4.1", ignoreHypotheses: true }).results[0].cases;
      return Number(fewest.comparisons[0].right.text) < Number(own.comparisons[0].right.text);
    });
  expect(worse.length).toBeGreaterThan(3);
});

test("a card uses the letters and the proof of its notebook, or with asPrinted those of the paper", () => {
  const formulas = (subject, claims, asPrinted) =>
    lines(verify(subject, { claims, asPrinted })).map(({ formula }) => formula.text);
  const triples = randomTriples({ sizes: [2, 2, 2], count: 3 });
  expect(formulas(triples, "3.4")).toContain("m* − m ≤ p − |MCIP|");
  expect(formulas(triples, "3.4", true)).toContain("|MAX3DM| − |g(CIP)| ≤ |CIP| − |MCIP|");
  expect(formulas(PAIR, "5.3")).toContain("Σtᵢ ≤ (k − 2)·|L|");
  expect(formulas(PAIR, "5.3", true)).toContain("Σ′|Sᵢ¹| ≤ (k − 2)·|Sₖ|");
  expect([formulas(PAIR, "5.4"), formulas(PAIR, "5.4", true)]).toEqual([
    expect.arrayContaining(["q ≤ a"]),
    expect.arrayContaining(["q ≤ q*"]),
  ]);
});

test("verify checks the guarantee of pairAndMerge only when asked", () => {
  expect(verify(PAIR).results.map(({ id }) => id)).not.toContain("pairing");
  const ratio = (k) => {
    const [{ id, cases }] = verify(
      range(k).map(() => [1]),
      { claims: "pairing" },
    ).results;
    return `${id} ${cases[0].comparisons[0].right.text}`;
  };
  expect([2, 3, 4].map(ratio)).toEqual(["pairing 5/4", "pairing 9/4", "pairing 5/2"]);
});

test.each([
  [PAIR, [1, 1, 2, 2, 4], false, "Your partition is valid, and has 5 parts. The optimum is 4."],
  [
    [
      [1, 9],
      [3, 7],
      [5, 5],
    ],
    [1, 2, 2, 5],
    true,
    "Your partition is valid, and has 4 parts. That is the optimum.",
  ],
])("verify(%j) says first what your partition %j is worth", (instance, partition, optimal, sentence) => {
  const verification = verify(instance, { partition });
  expect(verification.ownPartition).toMatchObject({ valid: true, size: partition.length, optimal });
  expect(verification.results).toHaveLength(23);
  expect(verificationText(verification).split("\n")[0]).toBe(sentence);
});

/** A clock that stands still, except while a search that never finishes uses up all that it is given. */
function withEndlessSolver(instance, afterEachSearch = () => {}) {
  const cutShort = { ...solve(instance), lowerBound: 11, optimal: false, stopped: "time" };
  vi.useFakeTimers({ toFake: ["Date"] });
  vi.mocked(solve).mockImplementation((_, { timeLimit }) => {
    vi.advanceTimersByTime(1000 * Math.min(timeLimit, 1e6) * 3); // It even overruns.
    afterEachSearch();
    return cutShort;
  });
  onTestFinished(() => {
    vi.useRealTimers();
    vi.mocked(solve).mockReset();
    setInterruptCheck(() => false);
  });
}
const HARD = uniformInstance({ sizes: [10, 10], maxValue: 1000 });

test("a slow claim does not starve the quick ones", () => {
  withEndlessSolver(HARD);
  const { results, stopped } = verify(HARD, {
    claims: ["MCIP >= 13", "2.2", "2.5", "4.1", "5.1"],
    timeLimit: 0.5,
  });
  expect(results.map((result) => result.stopped)).toEqual(["time", "proven", "proven", "proven", "proven"]);
  expect(stopped).toBe("time");
});

test("an interrupt keeps what was settled, and is not called a time limit", () => {
  let searches = 0;
  withEndlessSolver(HARD, () => searches++);
  setInterruptCheck(() => searches > 1);
  const verification = verify(HARD, { claims: ["MCIP >= 13", "2.2"], ...UNHURRIED });
  expect(verification).toMatchObject({
    stopped: "interrupted",
    results: [{ verdict: "undecided", stopped: "interrupted" }, { verdict: "holds" }],
  });
  expect(verificationText(verification)).not.toContain("time limit");
});
