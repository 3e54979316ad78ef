export const studentId = "";

/** Your S and a T, as two lists. */
export const myOwnTiedPair: number[][] = [
  // BEGIN SOLUTION
  // For the practice instance.
  [133, 845, 958],
  [25, 1911],
  // END SOLUTION
];

/** Two minimum common partitions of them, each as a list of its parts. */
export const myOwnOptima: number[][] = [
  // BEGIN SOLUTION
  // For the practice instance.
  [25, 108, 845, 958],
  [25, 133, 820, 958],
  // END SOLUTION
];

// BEGIN CHECKS
import { type Multiset, type Objection, defineExercise, partitionWithValues } from "mcip-kit";
import { sameMultiset, sampleIrregular, solve, valueCheck } from "mcip-kit";

const values = { myOwnTiedPair: [["bigint"]], myOwnOptima: [["bigint"]] } as const;
type Answer = Record<keyof typeof values, bigint[][]>;

function notTwoPartitions(
  { myOwnTiedPair: pair, myOwnOptima: optima }: Answer,
  { S }: { S: Multiset },
): Objection {
  if (pair.length !== 2 || optima.length !== 2) return "Give two multisets and two partitions.";
  if (!sameMultiset(pair[0], S)) return "The first multiset must be your own S.";
  if ([...pair, ...optima].some(({ length }) => length > 8)) return "No list may be longer than 8.";
  const bad = optima.find((parts) => !partitionWithValues(pair, parts));
  if (bad) return `{${bad.join(", ")}} is not a common partition of your multisets.`;
  if (sameMultiset(optima[0], optima[1]))
    return "These are the same multiset of parts. Order does not count.";
}

function notMinimum({ myOwnTiedPair: pair, myOwnOptima: optima }: Answer): Objection {
  const fewest = solve(pair).parts.length;
  const long = optima.find(({ length }) => length > fewest);
  if (long) return `{${long.join(", ")}} has ${long.length} parts, but the minimum is ${fewest}.`;
}

export default defineExercise({
  id: "own-two-optima",
  chapter: 1,
  kind: "construct",
  title: "An optimum that is not unique",
  difficulty: "warm-up",
  statement: String.raw`
We speak of "the" minimum common integer partition, but there can be several. You are given $S$. Find a $T$ such that the pair
has two minimum common partitions which differ as multisets of parts. Keep every list to 8 integers or fewer.
`,
  hints: [
    "Two integers in T are enough, if no selection from S adds up to either.",
    "Lay S and T end to end, one above the other, and cut at every join. Now swap the two integers of T.",
  ],
  ownInstance: (random) => ({ S: sampleIrregular(random, 3) }),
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
      judge: (answer, own: { S: Multiset }) => notTwoPartitions(answer, own) ?? notMinimum(answer),
    }),
  ],
});
