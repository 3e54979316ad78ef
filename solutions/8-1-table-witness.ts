import { type Multiset, range, sum } from "mcip-kit";

export function myGroupsFromTable(S: Multiset, T: Multiset, best: number[]): number[][][] {
  // BEGIN SOLUTION
  const values = [...S, ...T.map((value) => -value)];
  const groups: number[][][] = [];
  for (let subset = best.length - 1; subset > 0;) {
    const members = range(values.length).filter((at) => subset & (1 << at));
    // Going backwards through the best order, a group begins wherever what remains adds up to 0.
    const isBalanced = sum(members.map((at) => values[at])) === 0n;
    if (isBalanced) groups.unshift([[], []]);
    const last = members.find((at) => best[subset ^ (1 << at)] + (isBalanced ? 1 : 0) === best[subset])!;
    if (last < S.length) groups[0][0].push(last);
    else groups[0][1].push(last - S.length);
    subset ^= 1 << last;
  }
  return groups;
  // END SOLUTION
}

// BEGIN CHECKS
import type { Instance, Objection, Random } from "mcip-kit";
import { callCheck, defineExercise, relatedPartitionFault, sampleGroups, sampleInstance } from "mcip-kit";

type Input = [S: Multiset, T: Multiset, best: number[]];

function withTable([S, T]: Instance): Input {
  const values = [...S, ...T.map((value) => -value)];
  const totals = values.reduce((found, value) => [...found, ...found.map((total) => total + value)], [0n]);
  const best = [0];
  for (let subset = 1; subset < totals.length; subset++) {
    let most = 0;
    for (let bit = 1; bit <= subset; bit *= 2) if (subset & bit) most = Math.max(most, best[subset ^ bit]);
    best[subset] = most + Number(totals[subset] === 0n);
  }
  return [S, T, best];
}

function groups(...shapes: number[][]) {
  return (random: Random): Input => withTable(random.shuffled(sampleGroups(random, shapes, 10 ** 6)));
}

/** Three groups of four. The one group of three, a and c with a + c, takes from each and spoils them all. */
function withDecoy(arrange: (integers: bigint[]) => bigint[]) {
  return (random: Random): Input => {
    const [a, b, c, d, e, p, q, r] = range(8).map((at) => random.bigint(1000n, at < 5 ? 99_999n : 1999n));
    const S = [a, c, ...random.shuffled([b + p, d + q, a + c - r, e + r])];
    const T = [a + c, ...random.shuffled([a + p, b, c + q, d, e])];
    return withTable([arrange(S), arrange(T)]);
  };
}

function judge(found: number[][][], ...[S, T, best]: Input): Objection {
  const fault = relatedPartitionFault({ multisets: [S, T], groups: found });
  if (fault) return fault;
  const most = best[best.length - 1];
  if (found.length < most) return `That is ${found.length} groups, but the table promises ${most}.`;
}

const reading = {
  points: 2,
  call: "myGroupsFromTable",
  returns: [[["number"]]],
  unlucky: true,
  judge,
} as const;

export default defineExercise({
  id: "table-witness",
  chapter: 8,
  kind: "implement",
  title: "Read the groups out of the table",
  difficulty: "medium",
  statement: String.raw`
The table says how many groups are possible, but not which. Get them out of it.

Number the integers of $S$ from 0, and carry on through those of $T$, negated. A subset is a number whose bit $i$ says whether it
holds integer $i$. You are given the finished table: \`best[0]\` is 0, and \`best[subset]\` is the largest entry for that
subset less one integer, plus 1 if the subset adds up to 0.

Return as many groups as the last entry promises, each as \`[positions in S, positions in T]\`. A search of your own can earn the
first points, on up to 7 integers. For the rest there are up to 15, and you have only enough steps to follow the table.
`,
  hints: [
    "Start from the subset of all the integers. Which integer could have been the last, to give this entry?",
    "Take that one out and ask again. This gives the best order, backwards.",
    "A group ends wherever the integers that remain add up to 0. Only there does the entry fall by 1.",
  ],
  checks: [
    callCheck({
      ...reading,
      title: "Finds the most groups among up to 7 integers",
      generate: [
        (random, size) => withTable(sampleInstance(random, size)),
        groups([1, 1], [1, 1], [2, 1]),
        groups([2, 2], [1, 2]),
        groups([1, 2], [2, 1]),
      ],
      sizes: [1, 3],
      cases: 8,
      steps: 5_000_000,
    }),
    callCheck({
      ...reading,
      title: "Follows the table for up to 15",
      generate: [
        withDecoy((integers) => integers),
        withDecoy((integers) => integers.reverse()),
        groups([3, 3], [2, 3]),
        groups([1, 2], [1, 2], [1, 2], [1, 2], [1, 2]),
      ],
      cases: 4,
      steps: 200_000,
    }),
  ],
});
