export const studentId = "";

/** Each group is [values from S, values from T], as in [[3, 3], [6]]. */
export const myGroups: number[][][] = [
  // BEGIN SOLUTION
  // For the practice instance.
  [[2, 27], [29]],
  [[5, 79], [84]],
  [
    [66, 99],
    [12, 70, 83],
  ],
  [[96], [40, 56]],
  // END SOLUTION
];

// BEGIN CHECKS
import type { Multiset, Objection, Random } from "mcip-kit";
import { ascending, defineExercise, sum, uniformInstance, valueCheck } from "mcip-kit";

type Pair = { S: Multiset; T: Multiset };

/** With no common integer a group has at least three, so these 14 integers cannot make five groups. */
const GROUP_SIZES = [
  [1, 2],
  [2, 1],
  [2, 2],
  [2, 2],
];

function ownInstance(random: Random): Pair {
  for (;;) {
    const groups = GROUP_SIZES.map((sizes) =>
      uniformInstance({ sizes, maxValue: 99, seed: random.integer(0, 1e9) }),
    );
    const [S, T] = [0, 1].map((side) => groups.flatMap((group) => group[side]).sort(ascending));
    if (!S.some((value) => T.includes(value))) return { S, T };
  }
}

function fewerThan(least: number) {
  return ({ myGroups }: { myGroups: bigint[][][] }, { S, T }: Pair): Objection => {
    for (const [index, group] of myGroups.entries()) {
      if (group.length !== 2 || group[0].length === 0)
        return `Group ${index + 1} needs two lists that are not empty.`;
      if (sum(group[0]) !== sum(group[1]))
        return `The sides of group ${index + 1} add up to ${group.map(sum).join(" and ")}.`;
    }
    for (const [side, multiset] of [S, T].entries()) {
      const used = myGroups.flatMap((group) => group[side]).sort(ascending);
      if (used.join() !== multiset.join())
        return `Together your groups take {${used.join(", ")}}, which is not ${"ST"[side]}.`;
    }
    if (myGroups.length < least)
      return `This is a related multiset partition, but there is one with more groups.`;
  };
}

const values = { myGroups: [[["bigint"]]] } as const;

export default defineExercise({
  id: "own-groups",
  chapter: 4,
  kind: "solve",
  title: "Group your own integers",
  difficulty: "medium",
  statement: String.raw`
Deal the 14 integers of your $S$ and $T$ into as many groups as possible, so that within each group those from $S$
and those from $T$ have equal sums. Every integer goes into exactly one group, uncut. By Lemma 2.6, each extra group
is one part fewer in the minimum common partition.
`,
  hints: [
    "Start with an integer of one multiset that is the sum of two from the other.",
    "Whatever is left after you take out a group has equal sums too. If it will not split, go back: some groups are decoys.",
    "S and T share no integer, so a group has at least three. Look for groups of 3, 3, 4 and 4.",
  ],
  ownInstance,
  checks: [
    valueCheck({ title: "Makes at least two groups", points: 1, values, judge: fewerThan(2) }),
    valueCheck({
      title: "Makes as many as possible",
      points: 2,
      values,
      judge: fewerThan(GROUP_SIZES.length),
    }),
  ],
});
