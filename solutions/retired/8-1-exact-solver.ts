import { type Multiset, type Part, rmpToCip } from "mcip-kit";

export function myExactSolver(S: Multiset, T: Multiset): Part[] {
  // BEGIN SOLUTION
  // With the integers of T negated, a group is a subset that adds up to 0.
  const values = [...S, ...T.map((value) => -value)];
  const totals = [0n];
  // For each subset, the most times that a running total can return to 0, and the last integer in that order.
  const zeros = [0];
  const last = [0];
  for (let subset = 1; subset < 2 ** values.length; subset++) {
    zeros[subset] = -1;
    for (let at = 0; at < values.length; at++) {
      if (subset & (1 << at) && zeros[subset ^ (1 << at)] > zeros[subset]) {
        zeros[subset] = zeros[subset ^ (1 << at)];
        last[subset] = at;
      }
    }
    totals[subset] = totals[subset ^ (1 << last[subset])] + values[last[subset]];
    if (totals[subset] === 0n) zeros[subset]++;
  }

  const groups: number[][][] = [];
  for (let subset = totals.length - 1; subset > 0; subset ^= 1 << last[subset]) {
    if (totals[subset] === 0n) groups.unshift([[], []]);
    if (last[subset] < S.length) groups[0][0].push(last[subset]);
    else groups[0][1].push(last[subset] - S.length);
  }
  return [...rmpToCip({ multisets: [S, T], groups }).parts];
  // END SOLUTION
}

// BEGIN CHECKS
import { type Instance, type Objection, callCheck, defineExercise, partitionFault } from "mcip-kit";
import { type Random, range, sampleGroups, sampleInstance, solve, sum } from "mcip-kit";

function judge(parts: Part[], ...multisets: Multiset[]): Objection {
  const optimum = solve(multisets).parts.length;
  if (parts.length > optimum) return `That is ${parts.length} parts, but ${optimum} are enough.`;
  return partitionFault({ multisets, parts });
}

const solving = {
  call: "myExactSolver",
  returns: [{ value: "bigint", from: ["number"] }],
  unlucky: true,
  judge,
} as const;

function groups(...shapes: number[][]) {
  return (random: Random): Instance => random.shuffled(sampleGroups(random, shapes, 10 ** 6));
}

/** Each multiset has one large integer, which is the sum of the other's five small ones. */
function stars(random: Random): Instance {
  const small = [0, 1].map(() => range(5).map(() => random.bigint(1n, 10n ** 6n)));
  return [0, 1].map((side) => random.shuffled([...small[side], sum(small[1 - side])]));
}

/** Taking a smallest related pair first loses a group here. */
const DECOY: Instance = [
  [92n, 103n, 132n, 20n, 74n, 115n],
  [45n, 150n, 99n, 53n, 150n, 39n],
];

export default defineExercise({
  id: "exact-solver",
  replacedBy: "table-witness",
  chapter: 8,
  kind: "implement",
  title: "An exact solver",
  difficulty: "hard",
  statement: String.raw`
Return a *minimum* common partition of $S$ and $T$, as parts \`{ value, from: [i, j] }\`. Any correct search earns the
first points, on up to 8 integers in all. For the rest, cope with 12.

You may find it easier to look for groups than for parts: \`rmpToCip({ multisets: [S, T], groups }).parts\` cuts groups
of the form \`[positions in S, positions in T]\`.
`,
  hints: [
    "By Lemma 2.6, you want as many groups as possible. Negate the integers of T, and a group is a subset with sum 0.",
    "The best for a subset of the integers does not depend on how you got there. Keep a table indexed by bit masks.",
    "Let best[m] be the largest best[m without one integer], plus 1 if m adds up to 0. Record the choices to read the groups back.",
  ],
  checks: [
    callCheck({
      ...solving,
      title: "Is optimal on up to 8 integers",
      points: 3,
      // Trying every sequence of picks is slowest on four integers against four, so only one case is like that.
      examples: [
        [
          [19n, 40n, 8n, 31n],
          [13n, 29n, 21n, 35n],
        ],
      ],
      generate: [
        (random, size) => sampleInstance(random, size, { maxValue: 20n }),
        groups([1, 2], [2, 2]),
        groups([1, 2], [2, 1]),
      ],
      sizes: [2, 3],
      cases: 9,
      steps: 30_000_000,
    }),
    callCheck({
      ...solving,
      title: "Is optimal on 12 integers",
      points: 2,
      examples: [DECOY],
      // Of all shapes, four groups of one against two are the least likely to come from a random order.
      // A greedy that takes equal amounts first finds those easily, but the stars only once in 500 tries.
      generate: [
        groups(...range(4).map(() => [1, 2])),
        groups([2, 3], [3, 4]),
        groups(...range(4).map(() => [1, 2])),
        stars,
        stars,
        stars,
      ],
      cases: 6,
      steps: 4_000_000,
    }),
  ],
});
