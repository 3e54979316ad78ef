/** S and T, as two lists. */
export const myStuckPair: number[][] = [
  // BEGIN SOLUTION
  [60, 33, 73, 55, 25],
  [38, 22, 69, 37, 57, 23],
  // END SOLUTION
];

/** The sets of the packing, each as [positions in S, positions in T], counted from 0. */
export const myStuckPacking: number[][][] = [
  // BEGIN SOLUTION
  [[0], [3, 5]],
  // END SOLUTION
];

// BEGIN CHECKS
import type { Objection, Selection } from "mcip-kit";
import {
  approximateSetPacking,
  defineExercise,
  integerCount,
  packingCollection,
  range,
  valueCheck,
} from "mcip-kit";

type Answer = { myStuckPair: bigint[][]; myStuckPacking: number[][][] };

function weightOf(sets: readonly Selection[]): number {
  return sets.reduce((weight, set) => weight + (integerCount(set) === 3 ? 2 : 1), 0);
}

/** 2·q3* + q4*, from a table over the subsets of the integers. */
function bestWeight(pair: bigint[][]): number {
  const best = range(2 ** integerCount(pair)).fill(0);
  for (const set of packingCollection(pair)) {
    const bits = [...set[0], ...set[1].map((at) => at + pair[0].length)].reduce(
      (all, at) => all | (1 << at),
      0,
    );
    const weight = weightOf([set]);
    for (let subset = bits; subset < best.length; subset = (subset + 1) | bits) {
      best[subset] = Math.max(best[subset], best[subset ^ bits] + weight);
    }
  }
  return best[best.length - 1];
}

function notStuck({ myStuckPair: pair, myStuckPacking: start }: Answer): Objection {
  if (pair.length !== 2 || integerCount(pair) > 16)
    return "Give two multisets with at most 16 integers in all.";
  if (pair[0].some((value) => pair[1].includes(value))) return "S and T may not share an integer.";
  const { sets } = approximateSetPacking(pair, { start });
  if (weightOf(sets) > weightOf(start))
    return `The moves can improve this packing, to ${JSON.stringify(sets)}.`;
  if (bestWeight(pair) === weightOf(start))
    return `No packing is heavier than this one, of weight ${weightOf(start)}.`;
}

function notTight({ myStuckPair, myStuckPacking }: Answer): Objection {
  const [best, bound] = [bestWeight(myStuckPair), 4 * myStuckPacking.length];
  if (best < bound) return `The best weight is ${best}, and 4(q3 + q4) is ${bound}.`;
}

const values = { myStuckPair: [["bigint"]], myStuckPacking: [[["number"]]] } as const;

export default defineExercise({
  id: "stuck-packing",
  replacedBy: "own-stuck-packing",
  chapter: 6,
  kind: "construct",
  title: "Get the local search stuck",
  difficulty: "hard",
  statement: String.raw`
A packing of basic related sets, $q_3$ of size 3 and $q_4$ of size 4, has weight $2q_3 + q_4$. The search stops when it
cannot add a set, replace a four by a three, or replace a three by two threes.

Give $S$ and $T$, with no common integer and at most 16 integers in all, and a packing at which the search stops
although a heavier one exists. For full marks, make Lemma 4.1 tight: the best weight must equal $4(q_3 + q_4)$.
`,
  hints: [
    "A packing of just one set will do. Every other basic set must then overlap it.",
    "No move replaces a three by a three and a four. For tightness, let your set block a weight of 4.",
    "Take a group of size 3 and two of size 4, and plant a = b + c across the three. Irregular values avoid other coincidences.",
  ],
  checks: [
    valueCheck({ title: "Is stuck below the best weight", points: 2, values, judge: notStuck }),
    valueCheck({
      title: "Makes Lemma 4.1 tight",
      points: 2,
      values,
      judge: (answer) => notStuck(answer) ?? notTight(answer),
    }),
  ],
});
