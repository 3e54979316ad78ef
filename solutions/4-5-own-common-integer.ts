export const studentId = "";

/** Your S1, and two more multisets that share an integer with it. */
export const myOwnThree: number[][] = [
  // BEGIN SOLUTION
  // For the practice instance.
  [257, 527, 694, 964, 1221],
  [1221, 257, 964, 471, 750],
  [1221, 527, 694, 471, 750],
  // END SOLUTION
];

/** A common partition of them that is smaller than any which sets the shared integer aside. */
export const myOwnBetterParts: number[] = [
  // BEGIN SOLUTION
  // For the practice instance.
  257, 964, 527, 694, 471, 750,
  // END SOLUTION
];

// BEGIN CHECKS
import type { Multiset, Objection, Random } from "mcip-kit";
import { ascending, defineExercise, partitionWithValues, referenceMcip } from "mcip-kit";
import { sameMultiset, sampleIrregular, valueCheck } from "mcip-kit";

type Answer = { myOwnThree: bigint[][]; myOwnBetterParts: bigint[] };

/** One integer is the sum of two others in two ways, and there is no other coincidence. */
function ownInstance(random: Random): { S1: Multiset } {
  const [x, y, z] = sampleIrregular(random, 3);
  return { S1: [x + y, z, x, y + z, x + y + z].sort(ascending) };
}

function judge(
  { myOwnThree: instance, myOwnBetterParts: parts }: Answer,
  { S1 }: { S1: Multiset },
): Objection {
  if (instance.length !== 3 || !sameMultiset(instance[0], S1))
    return "Give three multisets, with your own S1 first.";
  if (instance.some(({ length }) => length < 2 || length > 5))
    return "Each multiset must have 2 to 5 integers.";
  if (parts.length > 12) return "Use at most 12 parts.";
  if (!partitionWithValues(instance, parts))
    return "The parts are not a common partition of the three multisets.";
  const shared = S1.filter((value) => instance.every((multiset) => multiset.includes(value)));
  if (shared.length === 0) return "No integer is in all three multisets.";
  const costs = shared.map((value) => {
    const rest = instance.map((multiset) => multiset.toSpliced(multiset.indexOf(value), 1));
    return 1 + referenceMcip(rest, { timeLimit: Infinity }).parts.length;
  });
  if (Math.max(...costs) <= parts.length) {
    return `Setting ${shared[0]} aside leads to ${costs[0]} parts, which is no worse than your ${parts.length}.`;
  }
}

export default defineExercise({
  id: "own-common-integer",
  chapter: 4,
  kind: "construct",
  title: "A new counterexample for three multisets",
  difficulty: "medium",
  statement: String.raw`
With two multisets, a common integer can safely be set aside as one part. With three that can fail: the paper's
$\{6,5,1,4,2\}$, $\{6,5,1,3,3\}$, $\{6,4,2,3,3\}$ can be cut into 6 parts, but need 7 once the 6 is set aside.

You are given $S_1$. Find two more multisets, of at most 5 integers each, with which it fails in the same way, and give the
smaller partition that proves it.
`,
  hints: [
    "The optimum of the paper's example is 1, 2, 3, 3, 4, 5. See how each of the three multisets makes its 6.",
    "Look for an integer of S1 that is the sum of two others, in two ways.",
    "Start from the parts: three pairs with the same sum. Each multiset merges a different pair.",
  ],
  ownInstance,
  checks: [
    valueCheck({
      title: "Is a counterexample",
      points: 3,
      values: { myOwnThree: [["bigint"]], myOwnBetterParts: ["bigint"] },
      judge,
    }),
  ],
});
