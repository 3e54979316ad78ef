import { type Instance, fiveFourths, range } from "mcip-kit";

export function myBestPairs(multisets: Instance): number[][] {
  // BEGIN SOLUTION
  // What a pair saves, against keeping both multisets as they are. The one that stays alone saves nothing.
  const saved = multisets.map((A, i) =>
    multisets.map((B, j) => (i < j ? A.length + B.length - fiveFourths(A, B).parts.length : 0)),
  );
  const total = (pairs: number[][]): number => pairs.reduce((all, [i, j]) => all + saved[i][j], 0);
  function best([first, ...others]: number[]): number[][] {
    if (others.length === 0) return [];
    const ways = others.map((partner) => [
      [first, partner],
      ...best(others.filter((each) => each !== partner)),
    ]);
    if (others.length % 2 === 0) ways.push(best(others));
    return ways.reduce((one, other) => (total(other) > total(one) ? other : one));
  }
  return best(range(multisets.length));
  // END SOLUTION
}

// BEGIN CHECKS
import type { InstanceLike, Objection, Random } from "mcip-kit";
import { InputError, callCheck, defineExercise, sum } from "mcip-kit";

/** Multisets i and j share `count` integers, or groups of three if `count` is negative, and nothing else fits. */
function sharing(k: number, ...links: [i: number, j: number, count: number][]) {
  return (random: Random): [Instance] => {
    const draw = (): bigint => random.bigint(10n ** 5n, 10n ** 7n);
    const rows = range(k).map(() => range(random.integer(1, 3)).map(draw));
    for (const [i, j, count] of links) {
      for (const [x, y] of range(Math.abs(count)).map(() => [draw(), draw()])) {
        rows[i].push(x + y);
        rows[j].push(...(count > 0 ? [x + y] : [x, y]));
      }
    }
    return [random.shuffled(rows.map((row) => random.shuffled([...row, 10n ** 9n - sum(row)])))];
  };
}

function partsBeforeMerging(pairs: number[][], multisets: Instance): number {
  const alone = multisets.filter((_, at) => !pairs.flat().includes(at));
  const cut = pairs.map((pair) => fiveFourths(multisets.filter((_, at) => pair.includes(at))).parts);
  return [...alone, ...cut].reduce((total, { length }) => total + length, 0);
}

/** Every way to pair them, from a table over subsets that keeps the best for each. */
function fewestParts(multisets: Instance): number {
  const k = multisets.length;
  const cost = range(k).map((j) => range(j).map((i) => fiveFourths(multisets[i], multisets[j]).parts.length));
  const fewest = [0];
  for (let subset = 1; subset < 2 ** k; subset++) {
    const members = range(k).filter((at) => subset & (1 << at));
    const withPair = members.flatMap((j) =>
      members.filter((i) => i < j).map((i) => cost[j][i] + fewest[subset ^ (1 << i) ^ (1 << j)]),
    );
    fewest[subset] = members.length === 1 ? multisets[members[0]].length : Math.min(...withPair);
  }
  return fewest[2 ** k - 1];
}

function judge(pairs: number[][], multisets: Instance): Objection {
  const [used, wanted] = [pairs.flat(), Math.floor(multisets.length / 2)];
  if (pairs.length !== wanted || pairs.some(({ length }) => length !== 2)) return `Give ${wanted} pairs.`;
  if (new Set(used).size < used.length || used.some((at) => !multisets[at])) {
    return "These are not distinct positions in the list of multisets.";
  }
  const [made, fewest] = [partsBeforeMerging(pairs, multisets), fewestParts(multisets)];
  if (made > fewest) return `These pairs leave ${made} parts to merge, but others leave only ${fewest}.`;
}

function answer(...given: [InstanceLike]): object {
  if (given.flat(2).length > 60) throw new InputError("Give fiveFourths at most 60 integers.");
  return fiveFourths(...given);
}

const pairing = {
  points: 2,
  call: "myBestPairs",
  returns: [["number"]],
  // Run outside the sandbox, the helper costs few enough steps to be called again for every pairing.
  oracle: { name: "fiveFourths", answer },
  unlucky: true,
  steps: 3_000_000,
  judge,
} as const;

export default defineExercise({
  id: "best-pairing",
  chapter: 7,
  kind: "implement",
  title: "Choose the pairs",
  difficulty: "hard",
  statement: String.raw`
Pair-and-merge takes the multisets two by two as they come, but its guarantee holds for any pairs. So choose them well.
A pair $A, B$ leaves \`fiveFourths(A, B).parts.length\` parts to merge, where $A$ is the earlier in the list. If $k$ is odd,
one multiset stays alone, and leaves its own integers.

Return $\lfloor k/2 \rfloor$ pairs of positions \`[i, j]\` that leave the fewest parts in all. There are at most 8
multisets, which can be paired in 105 ways.
`,
  hints: [
    "Work out each pair's parts once, in a table. Taking the best pair first can force two bad ones.",
    "The first multiset needs some partner. Try each, and pair the others in the same way.",
    "For odd k, the first multiset may also be the one that stays alone. That need not be the shortest.",
  ],
  checks: [
    callCheck({
      ...pairing,
      title: "Pairs an even number of multisets",
      generate: [
        sharing(2),
        sharing(4, [0, 1, 2], [1, 2, 3], [2, 3, 2]),
        sharing(4, [0, 1, -1], [2, 3, -1], [1, 2, 1]),
        // No exchange between two pairs improves on 0 with 1 and 2 with 3.
        sharing(6, [0, 1, 4], [2, 3, 4], [1, 2, 3], [3, 4, 3], [5, 0, 3]),
        sharing(8, [0, 1, 1], [2, 3, -1], [4, 5, 1], [6, 7, 1], [1, 2, 1]),
      ],
      cases: 5,
    }),
    callCheck({
      ...pairing,
      title: "Leaves the right one alone",
      examples: [
        [[[9n], [4n, 5n], [1n, 3n, 5n]]],
        [[[1n, 3n, 5n], [9n], [4n, 5n]]],
        [[[4n, 5n], [1n, 3n, 5n], [9n]]],
      ],
      generate: [
        sharing(3, [0, 1, -2], [1, 2, 1]),
        sharing(5, [0, 1, 2], [1, 2, 3], [2, 3, 2]),
        sharing(7, [0, 1, 1], [2, 3, 1], [4, 5, -1]),
      ],
      cases: 3,
    }),
  ],
});
