import { type CommonPartition, type Part, type RelatedPartition, type Selection } from "mcip-kit";
import { components, greedy, selectedValues } from "mcip-kit";

export function myGroupsFromParts(partition: CommonPartition): Selection[] {
  // BEGIN SOLUTION
  return components(partition).map(({ positions }) => positions);
  // END SOLUTION
}

export function myPartsFromGroups({ multisets, groups }: RelatedPartition): Part[] {
  // BEGIN SOLUTION
  return groups.flatMap((group) =>
    // Greedy counts positions within the group, so they have to be translated back.
    greedy(selectedValues(multisets, group)).parts.map(({ value, from: [i, j] }) => ({
      value,
      from: [group[0][i], group[1][j]],
    })),
  );
  // END SOLUTION
}

// BEGIN CHECKS
import { type Objection, type Random, callCheck, cipToRmp, defineExercise, integerCount } from "mcip-kit";
import { partitionFault, plantedPartition, relatedPartitionFault } from "mcip-kit";

function somePartition(random: Random, size: number): CommonPartition {
  const parts = size + random.integer(0, Math.ceil(size / 2));
  return plantedPartition({ sizes: [size, size], parts, maxValue: 20, seed: random.integer(0, 1e9) });
}

export default defineExercise({
  id: "cip-and-rmp",
  replacedBy: "exchange-step",
  chapter: 4,
  kind: "implement",
  title: "From parts to groups and back",
  difficulty: "medium",
  statement: String.raw`
A *related multiset partition* deals the whole integers of $S$ and $T$ into groups, each with equal sums on its two
sides. A group is written \`[positions in S, positions in T]\`. Let $N = |S| + |T|$. Lemma 2.6 rests on two
conversions; write them both.

1. From a common partition \`{ multisets, parts }\` with $p$ parts, make at least $N - p$ groups.
2. From \`{ multisets, groups }\` with $g$ groups, make a common partition with at most $N - g$ parts.
`,
  hints: [
    "By Lemma 2.4, every component has equal sums. Look at what `components(partition)` returns.",
    "Greedy cuts a group of c integers into at most c − 1 parts. `selectedValues(multisets, group)` gives it their values.",
    "Greedy's positions count within the group. Its position i is position group[0][i] of S.",
  ],
  checks: [
    callCheck({
      title: "Turns p parts into at least N − p groups",
      points: 1,
      call: "myGroupsFromParts",
      returns: [[["number"]]],
      generate: (random, size) => [somePartition(random, size)],
      judge(groups, { multisets, parts }): Objection {
        const least = integerCount(multisets) - parts.length;
        if (groups.length < least) return `Lemma 2.5 promises at least ${least} groups.`;
        return relatedPartitionFault({ multisets, groups });
      },
    }),
    callCheck({
      title: "Turns g groups into at most N − g parts",
      points: 2,
      call: "myPartsFromGroups",
      returns: [{ value: "bigint", from: ["number"] }],
      generate: (random, size) => [cipToRmp(somePartition(random, size))],
      judge(parts, { multisets, groups }): Objection {
        const most = integerCount(multisets) - groups.length;
        if (parts.length > most) return `That is ${parts.length} parts, but ${most} are enough.`;
        return partitionFault({ multisets, parts });
      },
    }),
  ],
});
