export const studentId = "";

/** Your S1 and two more multisets, in the order in which Figure 4 will take their integers. */
export const myOwnTrap: number[][] = [
  // BEGIN SOLUTION
  // For the practice instance.
  [205, 254, 694, 735, 745],
  [694, 731, 735, 14, 459],
  [14, 205, 731, 254, 1429],
  // END SOLUTION
];

/** A common partition of them with far fewer parts. */
export const myOwnFewParts: number[] = [
  // BEGIN SOLUTION
  // For the practice instance.
  205, 254, 694, 735, 731, 14,
  // END SOLUTION
];

// BEGIN CHECKS
import { type Multiset, type Objection, defineExercise, kImproved, partitionWithValues } from "mcip-kit";
import { sameMultiset, sampleIrregular, valueCheck } from "mcip-kit";

type Answer = { myOwnTrap: bigint[][]; myOwnFewParts: bigint[] };

function fewerThanTwiceAnd(extra: number) {
  return ({ myOwnTrap: rows, myOwnFewParts: parts }: Answer, { S1 }: { S1: Multiset }): Objection => {
    if (rows.length !== 3 || !sameMultiset(rows[0], S1))
      return "Give three multisets, with your own S1 first.";
    if (parts.length > 10) return "Use at most 10 parts.";
    if (!partitionWithValues(rows, parts))
      return "The parts are not a common partition of the three multisets.";
    const [made, least] = [kImproved(rows).parts.length, 2 * parts.length + extra];
    if (made < least)
      return `Against your ${parts.length} parts Figure 4 would have to make ${least}, but it makes ${made}.`;
  };
}

const values = { myOwnTrap: [["bigint"]], myOwnFewParts: ["bigint"] } as const;

export default defineExercise({
  id: "own-figure-four-trap",
  chapter: 7,
  kind: "construct",
  title: "Make Figure 4 look bad",
  difficulty: "hard",
  statement: String.raw`
For three multisets, Figure 4 is within $18/7 \approx 2.57$ of the optimum. It sets aside the integers common to all three,
then lays each multiset's remaining integers end to end, in the order written, and cuts wherever any of them ends.

You are given $S_1$, which you may put in any order. Give two more multisets and a common partition of at most 10 parts, such that
Figure 4 makes at least twice as many parts as yours. For full marks it must make more than twice as many.
`,
  hints: [
    "Start from your parts, and merge as few as you can: long multisets make Figure 4 cut often.",
    "No integer may survive in all three multisets, so every part has to be merged in at least one of them.",
    "Split one integer of S1 to get six parts. The other multisets can each merge a different pair. Then order them so that no running totals agree.",
  ],
  ownInstance: (random) => ({ S1: sampleIrregular(random, 5) }),
  checks: [
    valueCheck({ title: "Reaches a ratio of 2", points: 2, values, judge: fewerThanTwiceAnd(0) }),
    valueCheck({ title: "Goes beyond 2", points: 1, values, judge: fewerThanTwiceAnd(1) }),
  ],
});
