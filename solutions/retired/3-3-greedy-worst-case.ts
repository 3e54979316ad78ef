/** S and T, in the order in which greedy will take their integers. */
export const myGreedyTrap: number[][] = [
  // BEGIN SOLUTION
  [1, 2, 4, 8, 16],
  [2, 4, 8, 16, 1],
  // END SOLUTION
];

/** The same, for a greedy that always takes the largest remaining integer of each. */
export const myLargestFirstTrap: number[][] = [
  // BEGIN SOLUTION
  [23, 24, 3, 40],
  [15, 8, 27, 17, 23],
  // END SOLUTION
];

// BEGIN CHECKS
import { type Objection, type PickRule, defineExercise, greedy, solve, valueCheck } from "mcip-kit";

function tooGood(pair: bigint[][], rule: PickRule, over: number, under: number): Objection {
  if (pair.length !== 2 || pair.some(({ length }) => length > 8)) {
    return "Give two multisets of at most 8 integers each.";
  }
  const found = greedy(pair, { rule }).parts.length;
  const optimum = solve(pair).parts.length;
  if (found * under < optimum * over) {
    return `Greedy makes ${found} parts and the optimum has ${optimum}: that is less than ${over}/${under} times as many.`;
  }
}

const values = { myGreedyTrap: [["bigint"]] } as const;

export default defineExercise({
  id: "greedy-worst-case",
  replacedBy: "own-greedy-trap",
  chapter: 3,
  kind: "construct",
  title: "Make greedy look bad",
  difficulty: "medium",
  statement: String.raw`
Greedy never makes twice as many parts as the optimum (Lemma 2.3). How near can it come?

1. Suppose that it takes the integers in the order written, finishing each before it starts the next. Find a pair
on which it makes at least $3/2$ times as many parts as the optimum; for another point, $9/5$ times.
2. Suppose instead that it always picks the largest remaining integer of each multiset, counting what is left of
a cut integer. Find a pair on which that makes at least $4/3$ times as many.

Use at most 8 integers in a multiset.
`,
  hints: [
    "The optimum is smallest when T is just S in another order.",
    "Greedy makes |S| + |T| − 1 parts unless the running totals of S and T meet on the way.",
    "Largest-first is not fooled by a reordering. Join three pairs like {a + b} and {a, b}, with the sums not all on one side.",
  ],
  checks: [
    valueCheck({
      title: "In order, a ratio of 3/2",
      points: 1,
      values,
      judge: ({ myGreedyTrap }) => tooGood(myGreedyTrap, "in-order", 3, 2),
    }),
    valueCheck({
      title: "In order, a ratio of 9/5",
      points: 1,
      values,
      judge: ({ myGreedyTrap }) => tooGood(myGreedyTrap, "in-order", 9, 5),
    }),
    valueCheck({
      title: "Largest first, a ratio of 4/3",
      points: 1,
      values: { myLargestFirstTrap: [["bigint"]] },
      judge: ({ myLargestFirstTrap }) => tooGood(myLargestFirstTrap, "largest", 4, 3),
    }),
  ],
});
