export const studentId = "";

/** Your S and a T, as two lists. */
export const myDecoyPair: number[][] = [
  // BEGIN SOLUTION
  // For the practice instance.
  [640, 653, 657, 771, 791, 794],
  [1037, 387, 1196, 101, 1310, 275],
  // END SOLUTION
];

// BEGIN CHECKS
import type { Instance, Multiset, Objection, Selection } from "mcip-kit";
import { defineExercise, integerCount, relatedSubmultisets, sameMultiset } from "mcip-kit";
import { sampleIrregular, selectedValues, solve, valueCheck } from "mcip-kit";

/** By Lemma 2.6. */
function mostGroups(instance: Instance): number {
  return instance[0].length === 0 ? 0 : integerCount(instance) - solve(instance).parts.length;
}

function harmless(which: "some" | "every") {
  return ({ myDecoyPair: pair }: { myDecoyPair: bigint[][] }, { S }: { S: Multiset }): Objection => {
    if (pair.length !== 2 || !sameMultiset(pair[0], S)) return "Give two multisets, with your own S first.";
    if (pair[1].length > 8) return "T may have at most 8 integers.";
    const most = mostGroups(pair);
    const groups = relatedSubmultisets(pair);
    const smallest = groups.filter((group) => integerCount(group) === integerCount(groups[0]));
    const without = (group: Selection): Instance =>
      pair.map((multiset, side) => multiset.filter((_, at) => !group[side].includes(at)));
    const safe = smallest.filter((group) => 1 + mostGroups(without(group)) === most);
    if (safe.length < (which === "some" ? smallest.length : 1)) return undefined;
    const [inS, inT] = selectedValues(pair, safe[0]).map((side) => side.join(", "));
    const others = which === "some" ? " The same goes for every other smallest group." : "";
    return `After the smallest group {${inS}}, {${inT}} one can still reach the best number of groups, ${most}.${others}`;
  };
}

const deciding = { points: 2, values: { myDecoyPair: [["bigint"]] } } as const;

export default defineExercise({
  id: "own-smallest-first",
  chapter: 4,
  kind: "construct",
  title: "Smallest first is not safe",
  difficulty: "hard",
  statement: String.raw`
Setting aside a group of size 2, a common integer, never costs anything (Lemma 2.9). It is tempting to go on:
always set aside a smallest group, and solve the rest.

You are given $S$. Find a $T$ of at most 8 integers for which that goes wrong: once a smallest group is set aside,
the maximum number of groups is out of reach. For full marks it must go wrong whichever smallest group is chosen.
`,
  hints: [
    "Start from the groups that you want in the optimum, then plant a decoy that takes an integer from each of them.",
    "Spoiling two groups costs nothing, because what is left of them is a group again. Spoil three.",
    "Pair off the integers of S, and split each pair's sum anew. Let one piece be the sum of an integer from each of the other pairs.",
  ],
  ownInstance: (random) => ({ S: sampleIrregular(random, 6) }),
  checks: [
    valueCheck({ ...deciding, title: "Some smallest group is a mistake", judge: harmless("some") }),
    valueCheck({ ...deciding, title: "Every smallest group is a mistake", judge: harmless("every") }),
  ],
});
