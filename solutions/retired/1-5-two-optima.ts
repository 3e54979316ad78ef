/** The multisets S and T, as two lists. */
export const myTiedPair: number[][] = [
  // BEGIN SOLUTION
  [1, 6],
  [3, 4],
  // END SOLUTION
];

/** Two minimum common partitions of them, each as a list of its parts. */
export const myTwoOptima: number[][] = [
  // BEGIN SOLUTION
  [1, 2, 4],
  [1, 3, 3],
  // END SOLUTION
];

// BEGIN CHECKS
import type { Objection } from "mcip-kit";
import { ascending, defineExercise, partitionWithValues, solve, toInstance, valueCheck } from "mcip-kit";

const values = { myTiedPair: [["bigint"]], myTwoOptima: [["bigint"]] } as const;
type Answer = Record<keyof typeof values, bigint[][]>;

function notTwoPartitions({ myTiedPair, myTwoOptima }: Answer): Objection {
  if (myTiedPair.length !== 2 || myTwoOptima.length !== 2) return "Give two multisets and two partitions.";
  if ([...myTiedPair, ...myTwoOptima].some(({ length }) => length > 8))
    return "No list may be longer than 8.";
  const bad = myTwoOptima.find((parts) => !partitionWithValues(myTiedPair, parts));
  if (bad) return `{${bad.join(", ")}} is not a common partition of your multisets.`;
  const [first, second] = myTwoOptima.map((parts) => parts.toSorted(ascending).join());
  if (first === second) return "These are the same multiset of parts. Order does not count.";
}

function notMinimum({ myTiedPair, myTwoOptima }: Answer): Objection {
  const fewest = solve(toInstance(myTiedPair)).parts.length;
  const long = myTwoOptima.find(({ length }) => length > fewest);
  if (long) return `{${long.join(", ")}} has ${long.length} parts, but the minimum is ${fewest}.`;
}

export default defineExercise({
  id: "two-optima",
  replacedBy: "own-two-optima",
  chapter: 1,
  kind: "construct",
  title: "An optimum that is not unique",
  difficulty: "warm-up",
  statement: String.raw`
We speak of "the" minimum common integer partition, but there can be several. Find multisets $S$ and $T$ that have
two minimum common partitions which differ as multisets of parts. Keep every list to 8 integers or fewer.
`,
  hints: [
    "Two integers in each multiset are enough.",
    "Lay S and T end to end, one above the other, and cut at every join. Now swap the two integers of T.",
  ],
  checks: [
    valueCheck({
      title: "Gives two different common partitions",
      points: 1,
      values,
      judge: notTwoPartitions,
    }),
    valueCheck({
      title: "Both are minimum",
      points: 1,
      values,
      judge: (answer) => notTwoPartitions(answer) ?? notMinimum(answer),
    }),
  ],
});
