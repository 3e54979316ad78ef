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
import type { CommonPartition, InstanceLike, MultisetLike, Objection, OracleCall } from "mcip-kit";
import { InputError, Random, callCheck, defineExercise, integerCount, isIntegerPartition } from "mcip-kit";
import { range, sameMultiset, solve, toInstance } from "mcip-kit";

function isObvious(integers: Multiset): boolean {
  const total = sum(integers);
  return total % 2n === 1n || integers.some((value) => 2n * value >= total);
}

function splits(integers: Multiset): boolean {
  const half = sum(integers) / 2n;
  return half > 0n && isIntegerPartition(integers, [half, half]);
}

/** An even total, and no integer so large that it settles the question by itself. */
function drawn(wanted: boolean, most: bigint) {
  return (random: Random, size: number): [Multiset] => {
    for (;;) {
      const integers = range(size).map(() => random.bigint(1n, most));
      if (!isObvious(integers) && splits(integers) === wanted) return [integers];
    }
  };
}

/** Pairs with one sum, any two of which are a half. */
function manyHalves(random: Random): [Multiset] {
  const smaller = range(4).map(() => random.bigint(1n, 499n));
  return [random.shuffled([...smaller, ...smaller.map((value) => 1000n - value)])];
}

function judge(half: number[] | undefined, integers: Multiset): Objection {
  if (!half)
    return splits(integers) ? "These integers can be split into two halves with equal sums." : undefined;
  const chosen = integers.filter((_, position) => half.includes(position));
  if (chosen.length !== half.length) return "These are not distinct positions of the list.";
  const rest = sum(integers) - sum(chosen);
  if (sum(chosen) !== rest) return `Your half adds up to ${sum(chosen)}, and the other to ${rest}.`;
}

/** Solves in an order of its own, so that an answer cannot know which optimum it will be given. */
function answer(...given: [MultisetLike, MultisetLike] | [InstanceLike]): CommonPartition {
  const multisets = toInstance(
    (Array.isArray([...given[0]][0]) ? given[0] : given.slice(0, 2)) as InstanceLike,
  );
  if (multisets.length !== 2 || integerCount(multisets) > 18) {
    throw new InputError("Give referenceMcip two multisets, with at most 18 integers in all.");
  }
  const random = new Random(String(multisets));
  const orders = multisets.map(({ length }) => random.shuffled(range(length)));
  const { parts } = solve(orders.map((order, side) => order.map((at) => multisets[side][at])));
  return {
    multisets,
    parts: parts.map(({ value, from }) => ({ value, from: from.map((at, side) => orders[side][at]) })),
  };
}

function notByReduction(
  calls: readonly OracleCall[],
  half: number[] | undefined,
  integers: Multiset,
): Objection {
  if (calls.length === 0 && isObvious(integers)) return undefined;
  if (calls.length !== 1) {
    return `This is right, but you call referenceMcip ${calls.length} times. The task is to let one call decide.`;
  }
  const { multisets, parts } = calls[0].result as CommonPartition;
  // Multiplying everything through, as by 2 to spare a division, is the same reduction.
  const isScaled = (values: Multiset, original: Multiset): boolean =>
    sameMultiset(
      values.map((value) => value * sum(original)),
      original.map((value) => value * sum(values)),
    );
  if (!multisets.some((multiset) => isScaled(multiset, integers))) {
    return "This is right, but neither multiset that you gave to referenceMcip is the list of integers.";
  }
  const cuts = multisets.flatMap((multiset, side) =>
    multiset.map((_, at) => parts.filter(({ from }) => from[side] === at).map(({ value }) => value)),
  );
  if (
    half &&
    !cuts.some((cut) =>
      isScaled(
        cut,
        half.map((at) => integers[at]),
      ),
    )
  ) {
    return "This is a half, but not one that referenceMcip found. Read it from the parts that it returns.";
  }
}

const halving = {
  points: 1,
  call: "myEqualHalf",
  returns: { optional: ["number"] },
  sizes: [4, 7],
  cases: 8,
  oracle: { name: "referenceMcip", answer, judge: notByReduction },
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
      generate: [drawn(true, 20n), manyHalves],
    }),
    callCheck({
      ...halving,
      title: "Says so when there is none",
      examples: [[[1n, 2n]], [[1n, 3n]], [[1n, 2n, 3n]], [[2n, 2n, 3n]]],
      generate: [drawn(false, 200n), drawn(true, 20n)],
    }),
  ],
});
