/** Three multisets that share an integer. */
export const myThreeMultisets: number[][] = [
  // BEGIN SOLUTION
  [20, 7, 13, 9, 11],
  [20, 1, 19, 9, 11],
  [20, 1, 19, 7, 13],
  // END SOLUTION
];

/** A common partition of them that is smaller than any which sets the shared integer aside. */
export const myBetterParts: number[] = [
  // BEGIN SOLUTION
  1, 19, 7, 13, 9, 11,
  // END SOLUTION
];

// BEGIN CHECKS
import {
  type Objection,
  ascending,
  defineExercise,
  partitionWithValues,
  referenceMcip,
  sum,
  valueCheck,
} from "mcip-kit";

const PAPERS = [
  [6n, 5n, 1n, 4n, 2n],
  [6n, 5n, 1n, 3n, 3n],
  [6n, 4n, 2n, 3n, 3n],
];

/** The same text for any two instances that differ only in order and scale. */
function signature(instance: bigint[][], scale: bigint): string {
  const lists = instance.map((multiset) => multiset.toSorted(ascending).map((value) => value * scale));
  return lists.map(String).sort().join(" ");
}

function judge({
  myThreeMultisets: instance,
  myBetterParts: parts,
}: {
  myThreeMultisets: bigint[][];
  myBetterParts: bigint[];
}): Objection {
  if (instance.length !== 3 || instance.some(({ length }) => length < 2 || length > 5)) {
    return "Give three multisets of 2 to 5 integers each.";
  }
  if (instance.flat().some((value) => value > 100n)) return "Keep the integers to 100 or less.";
  if (parts.length > 12) return "Use at most 12 parts.";
  if (!partitionWithValues(instance, parts))
    return "The parts are not a common partition of the three multisets.";
  if (signature(instance, sum(PAPERS[0])) === signature(PAPERS, sum(instance[0]))) {
    return "This is the paper's example, up to order and scale. Find one of your own.";
  }
  const shared = [...new Set(instance[0])].filter((value) =>
    instance.every((multiset) => multiset.includes(value)),
  );
  if (shared.length === 0) return "No integer is in all three multisets.";
  const costs = shared.map((value) => {
    const rest = instance.map((multiset) => multiset.toSpliced(multiset.indexOf(value), 1));
    return 1 + referenceMcip(rest, { timeLimit: Infinity }).parts.length;
  });
  if (costs.every((cost) => cost <= parts.length)) {
    return `Setting ${shared[0]} aside leads to ${costs[0]} parts, which is no worse than your ${parts.length}.`;
  }
}

export default defineExercise({
  id: "common-integer-trap",
  replacedBy: "own-common-integer",
  chapter: 4,
  kind: "construct",
  title: "A new counterexample for three multisets",
  difficulty: "medium",
  statement: String.raw`
With two multisets, a common integer can safely be set aside as one part. With three that can fail: the paper's
$\{6,5,1,4,2\}$, $\{6,5,1,3,3\}$, $\{6,4,2,3,3\}$ can be cut into 6 parts, but need 7 once the 6 is set aside.

Find an example of your own, which is not that one reordered or multiplied through, and give the smaller partition
that proves it. Use at most 5 integers in a multiset, none above 100.
`,
  hints: [
    "The optimum of the paper's example is 1, 2, 3, 3, 4, 5. See how each of the three multisets makes its 6.",
    "Start from the parts: three pairs with the same sum. Each multiset merges a different pair.",
  ],
  checks: [
    valueCheck({
      title: "Is a new counterexample",
      points: 3,
      values: { myThreeMultisets: [["bigint"]], myBetterParts: ["bigint"] },
      judge,
    }),
  ],
});
