// Breaks each algorithm, map and solver that a claim speaks of, and requires that the claim stops holding.
import { afterEach, expect, test, vi } from "vitest";
import * as algorithms from "../../lib/approx/algorithms";
import { CLAIMS, verify } from "../../lib/claims";
import * as graph from "../../lib/core/components";
import { cutInOrder } from "../../lib/core/cut-in-order";
import * as related from "../../lib/core/related-partition";
import { range } from "../../lib/core";
import * as packing from "../../lib/exact/packing/optimal-packing";
import * as mcip from "../../lib/exact/reference/mcip";
import * as mrmp from "../../lib/exact/reference/mrmp";
import * as surpluses from "../../lib/exact/reference/surpluses";
import * as solver from "../../lib/exact/solve";
import * as matching from "../../lib/reductions/maximum-matching";
import * as reduction from "../../lib/reductions/reduce-triples";

vi.mock("../../lib/approx/algorithms", { spy: true });
vi.mock("../../lib/core/components", { spy: true });
vi.mock("../../lib/core/related-partition", { spy: true });
vi.mock("../../lib/exact/packing/optimal-packing", { spy: true });
vi.mock("../../lib/exact/reference/mcip", { spy: true });
vi.mock("../../lib/exact/reference/mrmp", { spy: true });
vi.mock("../../lib/exact/reference/surpluses", { spy: true });
vi.mock("../../lib/exact/solve", { spy: true });
vi.mock("../../lib/reductions/maximum-matching", { spy: true });
vi.mock("../../lib/reductions/reduce-triples", { spy: true });

const KIT = {
  ...algorithms,
  ...graph,
  ...related,
  ...packing,
  ...mcip,
  ...mrmp,
  ...surpluses,
  ...solver,
  ...matching,
  ...reduction,
};
afterEach(() => vi.resetAllMocks());

// prettier-ignore
const SUBJECTS = {
  pair: [[4, 9, 14, 17, 23, 30], [2, 7, 11, 18, 26, 33]],
  basic: [[2, 6, 10, 12], [13, 17]],
  sevens: [[7, 2, 10], [3, 4, 7, 5]],
  threes: [[11, 23, 47, 95], [40, 20, 1, 90, 3, 7, 10, 5]],
  "21 integers": [[11, 23, 47, 95, 100, 380, 700, 91, 4, 67], [40, 20, 1, 90, 767, 3, 7, 191, 10, 5, 384]],
  "20 with a common one": [[13, 11, 23, 47, 95, 191, 383], [40, 20, 1, 90, 3, 380, 7, 10, 5, 100, 3, 91, 13]],
  three: [[2, 9, 10], [2, 5, 14], [5, 6, 10]],
  copies: [0, 3, 5].map((turn) => range(8).map((at) => 2 ** ((at + turn) % 8))),
  triples: { triples: [["x1", "y1", "z1"], ["x1", "y2", "z2"], ["x2", "y1", "z3"], ["x2", "y3", "z3"], ["x3", "y3", "z1"]] },
};

const everything = (multisets) => multisets.map(({ length }) => range(length));
const withParts = (result, parts) => ({ ...result, parts, size: parts.length, lowerBound: parts.length });
const chipped = (result) => {
  const index = result.parts.findIndex(({ value }) => value > 1n);
  const { value, from } = result.parts[index];
  return withParts(
    result,
    result.parts.toSpliced(index, 1, { value: 1n, from }, { value: value - 1n, from }),
  );
};

/** Each takes the right result and spoils it. */
const FAULTS = {
  "cuts everything into 1s": (result) =>
    withParts(
      result,
      result.parts.flatMap(({ value, from }) => range(Number(value)).map(() => ({ value: 1n, from }))),
    ),
  "makes one cut too many": chipped,
  "loses a part": (result) => withParts(result, result.parts.slice(1)),
  "is only greedy": (result) => withParts(result, cutInOrder(result.multisets, everything(result.multisets))),
  "overstates its bound": (result) => ({ ...result, lowerBound: result.size + 1 }),
  "finds one group": (result) => ({ ...result, groups: [everything(result.multisets)] }),
  "splits a group": (result) => ({
    ...result,
    groups: result.groups.flatMap(([inS, inT]) => [
      [inS, []],
      [[], inT],
    ]),
  }),
  "misses every proper group": (signs) =>
    signs.map((sign, subset) => sign || Number(subset > 0 && subset < signs.length - 1)),
  "sees a group everywhere": (signs) => signs.map(() => 0),
  "merges them all": (found) => [
    {
      positions: [0, 1].map((side) => found.flatMap(({ positions }) => positions[side])),
      parts: found.flatMap(({ parts }) => parts),
    },
  ],
  "drops one": (list) => list.slice(1),
  "packs nothing": (result) => ({ ...result, sets: [] }),
  "packs a set twice": (result) => ({ ...result, sets: [...result.sets, result.sets[0]] }),
  "finds none": (result) => ({ ...result, common: [], rest: everything(result.multisets) }),
  "takes unequal integers": (result) => ({
    ...result,
    common: [{ value: result.multisets[0][0], from: result.multisets.map(() => 0) }],
  }),
  "returns nothing": () => [],
  "returns every triple": () => SUBJECTS.triples.triples,
  "breaks e up": (result) => {
    const [S, T] = result.multisets;
    return { ...result, multisets: [S, [...T.slice(0, -1), result.e - 3n, 1n, 1n, 1n]] };
  },
  "gives two elements one power": (result) => {
    const T = result.multisets[1].slice(0, -1).with(1, 4n);
    const S = result.members.map((member) => member.reduce((total, at) => total + T[at], 0n));
    const e = [...S, ...T.map((value) => -value)].reduce((a, b) => a + b);
    return { ...result, e, multisets: [S, [...T, e]] };
  },
};

const algorithm = (name, subject) => [
  [name, "cuts everything into 1s", subject],
  [name, "loses a part", subject],
];
const reference = (subject) => [
  ["referenceMcip", "makes one cut too many", subject],
  ["referenceMcip", "loses a part", subject],
];
const solvers = (subject) => [
  ...reference(subject),
  ["solve", "is only greedy", "21 integers"],
  ["solve", "overstates its bound", "21 integers"],
];
const F = [
  ["reduceTriples", "breaks e up", "triples"],
  ["reduceTriples", "gives two elements one power", "triples"],
];
const G = [
  ["cipToMatching", "returns nothing", "triples"],
  ["cipToMatching", "returns every triple", "triples"],
];
const MATCHING = [
  ["maximumMatching", "returns nothing", "triples"],
  ["maximumMatching", "returns every triple", "triples"],
];
const packer = (name) => [
  [name, "packs nothing", "threes"],
  [name, "packs a set twice", "threes"],
];
const COMMON = ["removeCommonIntegers", "takes unequal integers"];

/** For each claim: what to break, how, and on which subject. */
const SABOTAGE = {
  2.1: solvers("pair"),
  2.2: [...algorithm("greedy", "pair"), ["greedy", "makes one cut too many", "basic"], ...solvers("pair")],
  2.3: [...algorithm("greedy", "pair"), ...solvers("pair")],
  2.4: [
    ["components", "merges them all", "pair"],
    ["components", "drops one", "pair"],
  ],
  2.5: [
    ["cipToRmp", "finds one group", "pair"],
    ["cipToRmp", "splits a group", "pair"],
    ["components", "merges them all", "pair"],
  ],
  2.6: [
    ...reference("pair"),
    ["referenceMrmp", "finds one group", "pair"],
    ["referenceMrmp", "splits a group", "pair"],
    ["surplusSigns", "misses every proper group", "pair"],
    ["surplusSigns", "sees a group everywhere", "pair"],
    ["cipToRmp", "finds one group", "pair"],
    ["rmpToCip", "is only greedy", "pair"],
  ],
  2.7: reference("basic"),
  2.8: [
    ...reference("pair"),
    ["surplusSigns", "misses every proper group", "pair"],
    ["surplusSigns", "sees a group everywhere", "pair"],
  ],
  2.9: [
    ...reference("sevens"),
    ["rmpToCip", "makes one cut too many", "sevens"],
    ["removeCommonIntegers", "finds none", "sevens"],
  ],
  3.1: [...F, ...MATCHING, ...reference("triples")],
  3.2: [...F, ...G, ["components", "merges them all", "triples"]],
  3.3: [
    ...F,
    ...MATCHING,
    ["maximumMatching", "drops one", "triples"],
    ["referenceMrmp", "finds one group", "triples"],
    ["matchingToCip", "is only greedy", "triples"],
  ],
  3.4: [...F, ...G, ...MATCHING, ...reference("triples")],
  3.5: [...F, ...G, ...MATCHING, ...reference("triples")],
  3.6: [
    ...F,
    ...G,
    ...MATCHING,
    ...algorithm("greedy", "pair"),
    ...algorithm("kGreedy", "three"),
    ...solvers("pair"),
  ],
  4.1: [...packer("approximateSetPacking"), ...packer("optimalSetPacking")],
  4.2: [...packer("optimalSetPacking"), ...solvers("threes"), [...COMMON, "threes"]],
  4.3: [
    ...algorithm("fiveFourths", "threes"),
    ["fiveFourths", "makes one cut too many", "threes"],
    ["rmpToCip", "is only greedy", "threes"],
    ...packer("approximateSetPacking"),
    ...solvers("threes"),
  ],
  4.4: [
    ...algorithm("fiveFourths", "threes"),
    ["fiveFourths", "is only greedy", "threes"],
    ...solvers("threes"),
  ],
  5.1: [
    ...algorithm("kGreedy", "three"),
    ["kGreedy", "makes one cut too many", "basic"],
    ...solvers("three"),
  ],
  5.2: [...algorithm("kGreedy", "three"), ...solvers("three")],
  5.3: [...solvers("three"), [...COMMON, "pair"]],
  5.4: [...algorithm("kImproved", "copies"), ["kImproved", "is only greedy", "copies"], ...solvers("three")],
  pairing: [
    ...algorithm("pairAndMerge", "three"),
    ["pairAndMerge", "is only greedy", "copies"],
    ...solvers("three"),
  ],
};

const check = (id, subject) => verify(SUBJECTS[subject], { claims: id, timeLimit: Infinity }).results[0];

function sabotage(name, fault) {
  const spy = vi.mocked(KIT[name]);
  const broken = (...input) => {
    spy.mockReset(); // For the length of this call, it is the real function again.
    const right = spy(...input);
    spy.mockImplementation(broken);
    return FAULTS[fault](right);
  };
  spy.mockImplementation(broken);
}

test("every claim is sabotaged", () => {
  expect(Object.keys(SABOTAGE)).toEqual([...CLAIMS.map(({ id }) => id), "pairing"]);
});

test.each(Object.entries(SABOTAGE).flatMap(([id, list]) => list.map((each) => [id, ...each])))(
  "%s stops holding when %s %s (%s)",
  (id, name, fault, subject) => {
    expect(check(id, subject).verdict).toBe("holds");
    sabotage(name, fault);
    expect(check(id, subject).verdict).toBe(fault === "finds none" ? "not-applicable" : "fails");
  },
);

test.each([
  ["2.6", "cipToRmp", "finds one group", "21 integers"],
  ["2.6", "rmpToCip", "is only greedy", "21 integers"],
  ["2.9", "rmpToCip", "makes one cut too many", "20 with a common one"],
])("past the reference solvers, %s still fails when %s %s", (id, name, fault, subject) => {
  expect(check(id, subject).verdict).not.toBe("fails");
  sabotage(name, fault);
  expect(check(id, subject).verdict).toBe("fails");
});

test("a fault in the table of subset sums reaches one side of Lemma 2.6, and not the other", () => {
  sabotage("surplusSigns", "misses every proper group");
  expect(check("2.6", "pair").cases[0].comparisons[0].filled.text).toBe("9 + 1 = 6 + 6");
  // The instance is now taken for basic, and Lemma 2.7 must not agree.
  expect(check("2.7", "pair").verdict).toBe("fails");
});

test("a fault in the kit is not blamed on the paper", () => {
  sabotage("greedy", "loses a part");
  expect(check("2.2", "pair").reason).toMatch(
    /^The kit is at fault.* No common partition came from Figure 1/,
  );
});
