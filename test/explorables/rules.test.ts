import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as kit from "../../lib";
import { charges, meet } from "../../lib/approx/charges";
import { findPackingMove } from "../../lib/approx/plain/set-packing";
import { findExercise } from "../../lib/course/exercise/load";
import { gradeAnswer } from "../../lib/course/sandbox/grade-answer";
import { ownInstanceOf } from "../../lib/course/student/own-instance";
import { LEVELS } from "../../lib/explorables/levels";
import { greedySnippets, wholeRun } from "../../lib/explorables/rules/greedy";
import { deal, groupsOf, groupsSnippets } from "../../lib/explorables/rules/groups";
import { lemmaSnippets, withValue } from "../../lib/explorables/rules/lemma";
import { entryOf, packingSnippets, weightOf } from "../../lib/explorables/rules/packing";
import * as planks from "../../lib/explorables/rules/planks";
import { addition, triplesSnippets } from "../../lib/explorables/rules/triples";
import { myOwnHighPair, myOwnLowPair } from "../../solutions/3-2-own-tight-bounds";
import { myLargestTrap } from "../../solutions/3-3-own-greedy-trap";
import { myOwnThree } from "../../solutions/4-5-own-common-integer";
import { myOwnPacking, myOwnStuckPair } from "../../solutions/6-3-own-stuck-packing";
import { myOwnMisprintPair } from "../../solutions/8-3-own-misprint";
import { instances } from "../support/arbitraries";

const holds = (...property) => fc.assert(fc.property(...property), { numRuns: 60 });
const sawn = (multisets, sawing) => planks.sawnPartition(multisets, planks.sawnPieces(multisets, sawing));

/** What a copied cell shows. */
function shownBy({ code }) {
  const shown = [];
  const [, names, body] = /^import \{ (.*) \} from "mcip-kit";\n([^]*)$/.exec(code);
  const run = new Function(`{ ${names} }`, body.replace(/: \w+(\[\])+ =/, " ="));
  run({ ...kit, show: (...values) => shown.push(...values) });
  return shown;
}

describe("planks", () => {
  test("sawing at every joint, and the revealed answer, give common partitions; one more cut does not", () => {
    holds(fc.oneof(instances(), instances({ k: 3, maxSize: 3 })), (multisets) => {
      const atJoints = { ...planks.unsawn(multisets), cuts: "at-joints" };
      expect(kit.partitionFault(sawn(multisets, atJoints))).toBeUndefined();
      const best = kit.solve(multisets, { timeLimit: Infinity });
      const answer = planks.sawingOf(best);
      const [copied] = shownBy(planks.planksSnippets(multisets, answer)[0]);
      expect(copied.parts).toHaveLength(best.size);
      if (multisets[0][0] > 1n)
        expect(sawn(multisets, planks.toggleCut(multisets, answer, 0, 0, 1n))).toBeUndefined();
    });
  });

  test("no level is won by sawing at the joints as they lie, and the last is lost by keeping its 9 whole", () => {
    const sizes = LEVELS.map(({ multisets }) =>
      [kit.kGreedy(multisets), kit.solve(multisets)].map(({ parts }) => parts.length),
    );
    expect(sizes.filter(([quick, best]) => quick <= best)).toEqual([]);
    const rest = LEVELS.at(-1).multisets.map((multiset) => multiset.filter((value) => value !== 9n));
    expect(1 + kit.solve(rest).size).toBeGreaterThan(sizes.at(-1)[1]);
  });
});

test("however the integers are dealt, the groups are a related multiset partition", () => {
  holds(
    instances({ maxValues: [6n] }),
    fc.array(fc.tuple(fc.nat(1), fc.nat(), fc.nat())),
    (multisets, moves) => {
      let heaps = [];
      for (const [side, position, to] of moves)
        heaps = deal(
          multisets,
          heaps,
          side,
          position % multisets[side].length,
          (to % (heaps.length + 2)) - 1,
        );
      const [copied] = shownBy(groupsSnippets(multisets, heaps)[0]);
      expect(copied.groups).toEqual(groupsOf(multisets, heaps).groups);
      expect(kit.relatedPartitionFault(copied)).toBeUndefined();
    },
  );
});

test("greedy follows the reader's picks, and the copied cell repeats them", () => {
  holds(instances(), fc.nat(), (multisets, seed) => {
    const { parts } = kit.greedy(multisets, { rule: "random", seed });
    const picks = parts.map(({ from }) => from);
    expect(wholeRun(multisets, picks).map(({ part }) => part)).toEqual(parts);
    expect(shownBy(greedySnippets(multisets, picks)[0])[0].parts).toEqual(parts);
  });
});

test("adding triples by columns gives the digits of their sum, which only a base below 4 lets lie", () => {
  holds(fc.nat(), fc.integer({ min: 2, max: 6 }), fc.subarray(kit.range(6)), (seed, base, chosen) => {
    const reduction = kit.reduceTriples(kit.randomTriples({ sizes: [3, 3, 3], count: 6, seed }), { base });
    const { columns, total, ofDistinctElements, clash } = addition(reduction, chosen);
    expect(BigInt(`${columns.map(({ digit }) => digit).join("")}0`)).toBe(BigInt(total.toString(base)));
    if (base >= 4) expect(ofDistinctElements).toBe(clash === undefined);
    expect(shownBy(triplesSnippets(reduction, chosen)[0])[1]).toEqual(reduction);
  });
});

test("the packing offers a move exactly when the local search has one, and each keeps the sets apart and gains", () => {
  holds(fc.nat(), fc.nat(3), (seed, keep) => {
    const multisets = kit.uniformInstance({ sizes: [7, 7], maxValue: 30, seed });
    const sets = kit.packingCollection(multisets);
    const packing = [];
    for (const set of new kit.Random(seed).shuffled(sets))
      if (packing.length <= keep && !packing.some((other) => meet(set, other))) packing.push(set);
    const entries = sets
      .filter((set) => !packing.includes(set))
      .map((set) => ({ set, ...entryOf(set, sets, packing) }));
    const moves = entries.filter(({ move }) => move !== "none");
    expect(moves.length > 0).toBe(findPackingMove(sets, packing) !== undefined);
    for (const { set, blockers, partners = [] } of moves.slice(0, 5)) {
      const next = [...packing.filter((other) => !blockers.includes(other)), set, ...partners.slice(0, 1)];
      expect(weightOf(next)).toBeGreaterThan(weightOf(packing));
      // packingFigure refuses a start whose sets overlap.
      expect(shownBy(packingSnippets(multisets, next)[0])[0].description).toContain(
        `weight ${weightOf(next)}.`,
      );
    }
  });
});

test("a three that meets only one set charges it double", () => {
  const multisets = [[6, 18, 20, 20, 23, 37, 40], [2, 4, 19, 29, 35, 36, 39]]; // prettier-ignore
  const all = charges(kit.optimalSetPacking(multisets).sets, kit.approximateSetPacking(multisets).sets);
  expect(all.map(({ to, amount }) => `${amount} to ${to}`).sort()).toEqual([
    "1 to 0",
    "1 to 0",
    "1 to 1",
    "1 to 1",
    "1 to 1",
    "2 to 0",
  ]);
});

test("dragging a value keeps an instance, and reaches the value unless a row would run out", () => {
  holds(instances({ k: 3, maxValues: [20n] }), fc.nat(2), fc.bigInt(-9n, 99n), (multisets, side, wanted) => {
    const next = kit.toInstance(withValue(multisets, side, 0, wanted));
    const exhausted = next[side][0] === 1n || next.some((row) => row.every((value) => value === 1n));
    if (!exhausted) expect(next[side]).toEqual(multisets[side].with(0, wanted));
  });
});

describe("a copied answer earns its marks", () => {
  const own = (id) => ownInstanceOf(findExercise(id), {});
  const pairOf = ({ S, T }) => [S, T];
  const optimum = (multisets) => planks.planksSnippets(multisets, planks.sawingOf(kit.solve(multisets)));
  const lemma = (claim, ...multisets) => lemmaSnippets({ claim, multisets: kit.toInstance(multisets) });
  /** T is S, but the reader picks as if it were turned by one place. */
  function badGreedy() {
    const { S } = own("own-greedy-trap");
    const { parts } = kit.greedy(S, [...S.slice(1), S[0]]);
    const picks = parts.map(({ from: [i, j] }) => [i, (j + 1) % S.length]);
    return greedySnippets([S, S], picks)[1];
  }
  function ownMatching() {
    const places = (value) => kit.range(12).filter((at) => value & (4n ** BigInt(at + 1)));
    const reduction = kit.reduceTriples(
      own("own-matching").S.map((value) => places(value).map((at) => at % 4)),
    );
    const chosen = kit
      .maximumMatching(reduction.triples)
      .map((triple) => reduction.triples.findIndex((each) => `${each}` === `${triple}`));
    return triplesSnippets(reduction, chosen);
  }
  // prettier-ignore
  test.each([
    ["own-cut", () => optimum(pairOf(own("own-cut")))],
    ["own-common-integer", () => optimum(kit.toInstance(myOwnThree))],
    ["own-groups", () => groupsSnippets(pairOf(own("own-groups")), kit.referenceMrmp(pairOf(own("own-groups"))).groups)],
    ["own-greedy-trap", () => [badGreedy(), greedySnippets(kit.toInstance(myLargestTrap), [])[2]]],
    ["own-matching", ownMatching],
    ["own-stuck-packing", () => packingSnippets(kit.toInstance(myOwnStuckPair), myOwnPacking)],
    ["own-tight-bounds", () => [...lemma("2.1", ...myOwnLowPair), ...lemma("2.2", ...myOwnHighPair)]],
    ["own-misprint", () => lemma("4.3", ...myOwnMisprintPair)],
  ])("in %s", async (id, snippets) => {
    const source = snippets().filter(({ exercise }) => exercise === id).map(({ code }) => code).join("\n");
    expect(findExercise(id).replacedBy).toBeUndefined();
    const { status, feedback } = await gradeAnswer(findExercise(id), { source }, {});
    expect(status, feedback).toBe("passed");
  });
});
