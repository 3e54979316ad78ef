import { type Multiset, referenceMcip, sum } from "mcip-kit";

export function myEqualHalf(integers: Multiset): number[] | undefined {
  // BEGIN SOLUTION
  const total = sum(integers);
  if (total % 2n === 1n) return undefined;
  const { parts } = referenceMcip(integers, [total / 2n, total / 2n]);
  // One part for each integer means that none of them was cut.
  if (parts.length > integers.length) return undefined;
  return parts.filter(({ from }) => from[1] === 0).map(({ from }) => from[0]);
  // END SOLUTION
}

// BEGIN CHECKS
import { type Objection, type Random, callCheck, defineExercise, isIntegerPartition, range } from "mcip-kit";

function splits(integers: Multiset): boolean {
  const half = sum(integers) / 2n;
  return half > 0n && isIntegerPartition(integers, [half, half]);
}

function drawn(random: Random, size: number, wanted: (integers: Multiset) => boolean): [Multiset] {
  for (;;) {
    const integers = range(size).map(() => random.bigint(1n, 20n));
    if (wanted(integers)) return [integers];
  }
}

function judge(half: number[] | undefined, integers: Multiset): Objection {
  if (!half)
    return splits(integers) ? "These integers can be split into two halves with equal sums." : undefined;
  const chosen = integers.filter((_, position) => half.includes(position));
  if (chosen.length !== half.length) return "These are not distinct positions of the list.";
  const rest = sum(integers) - sum(chosen);
  if (sum(chosen) !== rest) return `Your half adds up to ${sum(chosen)}, and the other to ${rest}.`;
}

const halving = {
  points: 1,
  call: "myEqualHalf",
  returns: { optional: ["number"] },
  sizes: [2, 5],
  cases: 8,
  judge,
} as const;

export default defineExercise({
  id: "set-partition",
  chapter: 5,
  kind: "implement",
  title: "Set Partition, by way of MCIP",
  difficulty: "warm-up",
  statement: String.raw`
*Set Partition* asks whether some positive integers can be split into two halves with equal sums. It is NP-hard, so
MCIP is too if a solver for MCIP can answer it.

Show that one can. With a single call of \`referenceMcip(S, T)\`, which returns a minimum common partition
\`{ parts }\`, and no search of your own, return the positions of the integers in one half, or \`undefined\` if there
is no such split.
`,
  hints: [
    "Let S be the integers. Which T describes two equal halves? What if the total is odd?",
    "There is a split exactly when no integer of S has to be cut. How many parts does the optimum have then?",
    "`from[1]` says which half a part went to, and `from[0]` which integer it is.",
  ],
  checks: [
    callCheck({
      ...halving,
      title: "Finds a half when there is one",
      examples: [[[3n, 3n, 2n, 2n, 2n]]],
      generate: (random, size) => drawn(random, size, splits),
    }),
    callCheck({
      ...halving,
      title: "Says so when there is none",
      examples: [[[1n, 2n]], [[1n, 3n]], [[1n, 2n, 3n]]],
      generate: (random, size) => drawn(random, size, () => true),
    }),
  ],
});
