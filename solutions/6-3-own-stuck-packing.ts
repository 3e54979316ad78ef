export const studentId = "";

/** Your S and a T, as two lists. */
export const myOwnStuckPair: number[][] = [
  // BEGIN SOLUTION
  // For the practice instance.
  [153, 577, 690, 777, 947],
  [11, 142, 1256, 1582, 99, 54],
  // END SOLUTION
];

/** The sets of the packing, each as [positions in S, positions in T], counted from 0. */
export const myOwnPacking: number[][][] = [
  // BEGIN SOLUTION
  // For the practice instance.
  [[0], [0, 1]],
  // END SOLUTION
];

// BEGIN CHECKS
import type { Multiset, Objection, Selection } from "mcip-kit";
import { approximateSetPacking, defineExercise, integerCount, optimalSetPacking } from "mcip-kit";
import { sameMultiset, sampleIrregular, valueCheck } from "mcip-kit";

type Answer = { myOwnStuckPair: bigint[][]; myOwnPacking: number[][][] };

function weightOf(sets: readonly Selection[]): number {
  return sets.reduce((weight, set) => weight + (integerCount(set) === 3 ? 2 : 1), 0);
}

function stuckBelow(wanted: (start: Selection[]) => number) {
  return ({ myOwnStuckPair: pair, myOwnPacking: start }: Answer, { S }: { S: Multiset }): Objection => {
    if (pair.length !== 2 || !sameMultiset(pair[0], S)) return "Give two multisets, with your own S first.";
    if (pair[1].length > 10) return "T may have at most 10 integers.";
    if (S.some((value) => pair[1].includes(value))) return "S and T may not share an integer.";
    const { sets } = approximateSetPacking(pair, { start });
    if (weightOf(sets) > weightOf(start))
      return `The moves can improve this packing, to ${JSON.stringify(sets)}.`;
    const best = weightOf(optimalSetPacking(pair).sets);
    if (best === weightOf(start)) return `No packing is heavier than this one, of weight ${best}.`;
    if (best < wanted(start)) return `The best weight is ${best}, and 4(q3 + q4) is ${wanted(start)}.`;
  };
}

const sticking = {
  points: 2,
  values: { myOwnStuckPair: [["bigint"]], myOwnPacking: [[["number"]]] },
} as const;

export default defineExercise({
  id: "own-stuck-packing",
  chapter: 6,
  kind: "construct",
  title: "Get the local search stuck",
  difficulty: "hard",
  statement: String.raw`
A packing of basic related sets, $q_3$ of size 3 and $q_4$ of size 4, has weight $2q_3 + q_4$. The search stops when it
cannot add a set, replace a four by a three, or replace a three by two threes.

You are given $S$. Find a $T$ of at most 10 integers, none of them in $S$, and a packing at which the search stops
although a heavier one exists. For full marks, make Lemma 4.1 tight: the best weight must equal $4(q_3 + q_4)$.
`,
  hints: [
    "A packing of just one set will do. Every other basic set must then overlap it.",
    "No move replaces a three by a three and a four. For tightness, let your set block a weight of 4.",
    "Take a group of size 3 and two of size 4, and plant a = b + c across the three. Irregular values avoid other coincidences.",
  ],
  ownInstance: (random) => ({ S: sampleIrregular(random, 5) }),
  checks: [
    valueCheck({ ...sticking, title: "Is stuck below the best weight", judge: stuckBelow(() => 0) }),
    valueCheck({
      ...sticking,
      title: "Makes Lemma 4.1 tight",
      judge: stuckBelow((start) => 4 * start.length),
    }),
  ],
});
