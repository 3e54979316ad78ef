export function myPartitionCount(n: number): bigint {
  // BEGIN SOLUTION
  // ways[total] counts the partitions of total into the part sizes allowed so far.
  const ways: bigint[] = [1n, ...new Array(n).fill(0n)];
  for (let part = 1; part <= n; part++) {
    for (let total = part; total <= n; total++) ways[total] += ways[total - part];
  }
  return ways[n];
  // END SOLUTION
}

// BEGIN CHECKS
import { type Objection, callCheck, countPartitions, defineExercise } from "mcip-kit";

function judge(count: bigint, n: number): Objection {
  if (count !== countPartitions(n)) return `The number of partitions of ${n} is ${countPartitions(n)}.`;
}

const counting = { points: 1, call: "myPartitionCount", returns: "bigint", judge } as const;

export default defineExercise({
  id: "count-partitions",
  chapter: 1,
  kind: "implement",
  title: "Count the partitions of an integer",
  difficulty: "warm-up",
  statement: String.raw`
A partition of $n$ is a multiset of positive integers that add up to $n$. Order does not matter, so 4 has five:
$4$, $3+1$, $2+2$, $2+1+1$ and $1+1+1+1$.

Return the number of partitions of $n$, exactly, for any $n$ from 1 to 320. Listing them will do for the first
point, but 100 has about 190 million.
`,
  hints: [
    "To count each partition once, build it with its largest part first.",
    "Let p(n, m) count the partitions of n with no part above m. Either some part equals m, or none does.",
    "p(n, m) = p(n − m, m) + p(n, m − 1). Keep the values in a table, as bigints.",
  ],
  checks: [
    callCheck({
      ...counting,
      title: "Counts up to n = 15",
      generate: (_, n) => [n],
      sizes: [1, 15],
      cases: 15,
    }),
    callCheck({
      ...counting,
      title: "Is fast enough for n = 100",
      generate: (random) => [random.integer(80, 100)],
      cases: 2,
    }),
    callCheck({
      ...counting,
      title: "Stays exact when the count passes 2^53",
      examples: [[320]],
      generate: (random) => [random.integer(302, 319)],
      cases: 1,
      // Enough for a table in which each entry is a sum over the largest part.
      steps: 15_000_000,
    }),
  ],
});
