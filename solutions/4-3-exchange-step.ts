import type { Multiset } from "mcip-kit";

export function mySetAside(
  S: Multiset,
  T: Multiset,
  groups: number[][][],
  i: number,
  j: number,
): number[][][] {
  // BEGIN SOLUTION
  const isTouched = ([inS, inT]: number[][]): boolean => inS.includes(i) || inT.includes(j);
  // Without the two equal integers, the one or two groups that held them have equal sums when taken together.
  const rest = [i, j].map((taken, side) =>
    groups.filter(isTouched).flatMap((group) => group[side].filter((at) => at !== taken)),
  );
  const others = groups.filter((group) => !isTouched(group));
  return [[[i], [j]], ...(rest[0].length > 0 ? [rest] : []), ...others];
  // END SOLUTION
}

// BEGIN CHECKS
import type { Objection, Random } from "mcip-kit";
import { callCheck, defineExercise, range, relatedPartitionFault, sampleGroups } from "mcip-kit";

type Input = [S: Multiset, T: Multiset, groups: number[][][], i: number, j: number];

/** `around` gives the groups that hold the common integer: S's is first in the first, and T's first in the last. */
function among(around: (common: bigint, x: bigint, y: bigint) => Multiset[][]) {
  return (random: Random, size: number): Input => {
    const [common, x, y] = [10n, 1n, 1n].map((least) => random.bigint(least, least + 8n));
    const holding = around(common, x, y);
    const shapes = range(size).map(() => [random.integer(1, 4), random.integer(2, 4)]);
    const others = shapes.map((shape) => sampleGroups(random, [shape], size < 5 ? 20 : 10 ** 6));
    const groups = [...holding, ...others];
    const [inS, inT] = [0, 1].map((side) =>
      random.shuffled(
        groups.flatMap((group, owner) => group[side].map((value, at) => ({ value, owner, at }))),
      ),
    );
    const [S, T] = [inS, inT].map((items) => items.map(({ value }) => value));
    const positions = groups.map((_, group) =>
      [inS, inT].map((items) => range(items.length).filter((at) => items[at].owner === group)),
    );
    const i = inS.findIndex(({ owner, at }) => owner === 0 && at === 0);
    const j = inT.findIndex(({ owner, at }) => owner === holding.length - 1 && at === 0);
    return [S, T, random.shuffled(positions), i, j];
  };
}

// prettier-ignore
const APART = [
  among((c, x, y) => [[[c, x], [c + x]], [[c + y], [c, y]]]),
  among((c, x, y) => [[[c], [x, c - x]], [[y, c - y], [c]]]),
  among((c, x) => [[[c], [c]], [[c, x], [c, x]]]),
];
// prettier-ignore
const TOGETHER = [
  among((c, x, y) => [[[c, x + y], [c, x, y]]]),
  among((c) => [[[c], [c]]]),
  among((c) => [[[c, c], [c, c]]]),
];

function judge(found: number[][][], ...[S, T, groups, i, j]: Input): Objection {
  const fault = relatedPartitionFault({ multisets: [S, T], groups: found });
  if (fault) return fault;
  if (!found.some((group) => JSON.stringify(group) === `[[${i}],[${j}]]`)) {
    return `[[${i}], [${j}]] is not one of your groups.`;
  }
  if (found.length < groups.length) return `That is ${found.length} groups, but there were ${groups.length}.`;
}

const exchanging = { call: "mySetAside", returns: [[["number"]]], sizes: [0, 8], judge } as const;

export default defineExercise({
  id: "exchange-step",
  chapter: 4,
  kind: "implement",
  title: "Set a common integer aside, and lose nothing",
  difficulty: "medium",
  statement: String.raw`
Lemma 2.9 is proved by an exchange, and an exchange is a program. You are given a related multiset partition of $S$ and $T$,
as \`groups\` of the form \`[positions in S, positions in T]\`, and two positions with \`S[i] === T[j]\`.

Return a related multiset partition with at least as many groups, one of which is \`[[i], [j]]\`. There can be
dozens of integers, so mend the groups that you have and do not search for new ones.
`,
  hints: [
    "Only the groups that hold position i of S or position j of T need to change.",
    "Take the two integers out. One group is now short on its S side, and the other by as much on its T side.",
    "They may have been in the same group, and they may have been all of it. No group may be empty.",
  ],
  checks: [
    callCheck({ ...exchanging, title: "When the two are in different groups", points: 2, generate: APART }),
    callCheck({
      ...exchanging,
      title: "When they may be in the same group",
      points: 1,
      generate: [...TOGETHER, APART[0]],
    }),
  ],
});
