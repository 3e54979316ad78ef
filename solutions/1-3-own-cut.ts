export const studentId = "";

export const myCommonParts: number[] = [
  // BEGIN SOLUTION
  // For the practice instance.
  5, 6, 12, 18, 25,
  // END SOLUTION
];

// BEGIN CHECKS
import { type Multiset, type Objection, type Random } from "mcip-kit";
import { defineExercise, isIntegerPartition, plantedInstance, solve, valueCheck } from "mcip-kit";

interface Pair {
  S: Multiset;
  T: Multiset;
}

/** Seven integers whose optimum, 5, is below the 6 that cutting without thought usually gives. */
function ownInstance(random: Random): Pair {
  for (;;) {
    const [S, T] = plantedInstance({
      sizes: [3, 4],
      parts: 5,
      maxValue: 40,
      seed: random.integer(0, 2 ** 31),
    });
    if (!S.some((value) => T.includes(value)) && solve(S, T).parts.length === 5) return { S, T };
  }
}

function notCommon({ myCommonParts: parts }: { myCommonParts: bigint[] }, { S, T }: Pair): Objection {
  if (parts.length > 12) return "Use at most 12 parts.";
  if (!isIntegerPartition(parts, S)) return "These parts cannot be grouped to make the integers of S.";
  if (!isIntegerPartition(parts, T)) return "These parts cannot be grouped to make the integers of T.";
}

export default defineExercise({
  id: "own-cut",
  chapter: 1,
  kind: "solve",
  title: "Cut your own pair",
  difficulty: "warm-up",
  statement: String.raw`
You get two multisets $S$ and $T$ with equal sums. With pencil and paper, find a common integer partition of
them that has as few parts as possible, and list its parts. Any with at most 12 parts earns a point.
`,
  hints: [
    "Lay the integers of S end to end, and those of T below them. Cut both rows wherever either has a join.",
    "You save a part whenever the two rows have a join at the same place. Reorder the rows to make that happen.",
    "Look for some integers of S and some of T with equal sums, and put those first. Five parts are enough.",
  ],
  ownInstance,
  checks: [
    valueCheck({
      title: "Is a common partition",
      points: 1,
      values: { myCommonParts: ["bigint"] },
      judge: notCommon,
    }),
    valueCheck({
      title: "Has the fewest parts",
      points: 1,
      values: { myCommonParts: ["bigint"] },
      judge(answer, pair: Pair): Objection {
        const count = answer.myCommonParts.length;
        return (
          notCommon(answer, pair) ?? (count > 5 ? `That is ${count} parts, and fewer will do.` : undefined)
        );
      },
    }),
  ],
});
