export const studentId = "";

/** Your S and a T, in the order in which greedy will take their integers. */
export const myInOrderTrap: number[][] = [
  // BEGIN SOLUTION
  // For the practice instance.
  [496, 497, 549, 608, 846, 948],
  [497, 549, 608, 846, 948, 496],
  // END SOLUTION
];

/** The same, for a greedy that always takes the largest remaining integer of each. */
export const myLargestTrap: number[][] = [
  // BEGIN SOLUTION
  // For the practice instance.
  [496, 497, 549, 608, 846, 948],
  [993, 1157, 1794],
  // END SOLUTION
];

// BEGIN CHECKS
import type { Multiset, Objection, PickRule, Random } from "mcip-kit";
import { defineExercise, greedy, sameMultiset, sampleIrregular, solve, valueCheck } from "mcip-kit";

type Own = { S: Multiset };

/** If a few integers dwarfed the others, largest-first might be hard to fool. */
function ownInstance(random: Random): Own {
  for (;;) {
    const S = sampleIrregular(random, 6);
    if (S[0] + S[1] > S[5]) return { S };
  }
}

function tooGood(pair: bigint[][], { S }: Own, rule: PickRule, over: number, under: number): Objection {
  if (pair.length !== 2 || !sameMultiset(pair[0], S)) return "Give two multisets, with your own S first.";
  if (pair[1].length > 8) return "T may have at most 8 integers.";
  const [found, optimum] = [greedy(pair, { rule }).parts.length, solve(pair).parts.length];
  if (found * under < optimum * over) {
    return `Greedy makes ${found} parts and the optimum has ${optimum}: that is less than ${over}/${under} times as many.`;
  }
}

export default defineExercise({
  id: "own-greedy-trap",
  chapter: 3,
  kind: "construct",
  title: "Make greedy look bad",
  difficulty: "medium",
  statement: String.raw`
Greedy never makes twice as many parts as the optimum (Lemma 2.3). How near can it come? You are given $S$, which you may put in
any order, and choose a $T$ of at most 8 integers.

1. Suppose that it takes the integers in the order written, finishing each before it starts the next. Make it use at least
$9/5$ times as many parts as the optimum.
2. Suppose instead that it always picks the largest remaining integer of each multiset, counting what is left of
a cut integer. Make that use at least $4/3$ times as many.
`,
  hints: [
    "The optimum is smallest when T is just S in another order.",
    "Greedy makes |S| + |T| − 1 parts unless the running totals of S and T meet on the way.",
    "Largest-first is not fooled by a reordering. Merge the integers of S in pairs, so that it starts on one pair and strays into the next.",
  ],
  ownInstance,
  checks: [
    valueCheck({
      title: "In order, a ratio of 9/5",
      points: 1,
      values: { myInOrderTrap: [["bigint"]] },
      judge: ({ myInOrderTrap }, own: Own) => tooGood(myInOrderTrap, own, "in-order", 9, 5),
    }),
    valueCheck({
      title: "Largest first, a ratio of 4/3",
      points: 2,
      values: { myLargestTrap: [["bigint"]] },
      judge: ({ myLargestTrap }, own: Own) => tooGood(myLargestTrap, own, "largest", 4, 3),
    }),
  ],
});
