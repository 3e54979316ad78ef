/** Three multisets, in the order in which Figure 4 will take their integers. */
export const myFigureFourTrap: number[][] = [
  // BEGIN SOLUTION
  [10, 22, 16, 11, 8],
  [2, 21, 16, 8, 20],
  [20, 24, 11, 10, 2],
  // END SOLUTION
];

/** A common partition of them with far fewer parts. */
export const myFewParts: number[] = [
  // BEGIN SOLUTION
  2, 8, 10, 11, 16, 20,
  // END SOLUTION
];

// BEGIN CHECKS
import { type Objection, defineExercise, kImproved, partitionWithValues, valueCheck } from "mcip-kit";

function fewerThan(wanted: (parts: number) => number) {
  return (answer: { myFigureFourTrap: bigint[][]; myFewParts: bigint[] }): Objection => {
    const { myFigureFourTrap: instance, myFewParts: parts } = answer;
    if (instance.length !== 3) return "Give three multisets.";
    if (parts.length > 10) return "Use at most 10 parts.";
    if (!partitionWithValues(instance, parts))
      return "The parts are not a common partition of the three multisets.";
    const made = kImproved(instance).parts.length;
    const least = wanted(parts.length);
    if (made < least)
      return `Against your ${parts.length} parts Figure 4 would have to make ${least}, but it makes ${made}.`;
  };
}

const values = { myFigureFourTrap: [["bigint"]], myFewParts: ["bigint"] } as const;

export default defineExercise({
  id: "figure-four-worst-case",
  replacedBy: "own-figure-four-trap",
  chapter: 7,
  kind: "construct",
  title: "Make Figure 4 look bad",
  difficulty: "hard",
  statement: String.raw`
For three multisets, Figure 4 is within $18/7 \approx 2.57$ of the optimum. It sets aside the integers common to all three,
then lays each multiset's remaining integers end to end, in the order written, and cuts wherever any of them ends.

Give three multisets and a common partition of at most 10 parts, such that Figure 4 makes at least twice as many parts
as yours. For full marks it must make more than twice as many.
`,
  hints: [
    "Start from your parts, and merge as few as you can: long multisets make Figure 4 cut often.",
    "No integer may survive in all three multisets, so every part has to be merged in at least one of them.",
    "With six parts, each multiset can merge a different pair. Then order them so that no running totals agree.",
  ],
  checks: [
    valueCheck({ title: "Reaches a ratio of 2", points: 2, values, judge: fewerThan((parts) => 2 * parts) }),
    valueCheck({ title: "Goes beyond 2", points: 1, values, judge: fewerThan((parts) => 2 * parts + 1) }),
  ],
});
