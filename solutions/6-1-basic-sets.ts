import { type Multiset, sum } from "mcip-kit";

export function myBasicSets(S: Multiset, T: Multiset): number[][][] {
  // BEGIN SOLUTION
  /** Every choice of one, two or three positions. */
  function choices(multiset: Multiset): { positions: number[]; values: bigint[]; total: bigint }[] {
    const chosen: number[][] = [[]];
    for (const position of multiset.keys()) {
      chosen.push(...chosen.filter(({ length }) => length < 3).map((earlier) => [...earlier, position]));
    }
    return chosen.slice(1).map((positions) => {
      const values = positions.map((position) => multiset[position]);
      return { positions, values, total: sum(values) };
    });
  }
  const sets: number[][][] = [];
  const choicesOfT = choices(T);
  for (const s of choices(S)) {
    for (const t of choicesOfT) {
      const size = s.values.length + t.values.length;
      if (s.total !== t.total || size < 3 || size > 4) continue;
      // A set this small can fall apart only by way of a common integer.
      if (!s.values.some((value) => t.values.includes(value))) sets.push([s.positions, t.positions]);
    }
  }
  return sets;
  // END SOLUTION
}

// BEGIN CHECKS
import type { Instance, Objection, Random, Selection } from "mcip-kit";
import { callCheck, defineExercise, integerCount, packingCollection, sampleInstance } from "mcip-kit";

function withoutCommonIntegers(random: Random, size: number): Instance {
  for (;;) {
    const [S, T] = sampleInstance(random, size, { maxValue: 9n });
    if (!S.some((value) => T.includes(value))) return [S, T];
  }
}

function listing(sizes: number[]) {
  return (found: number[][][], ...instance: Multiset[]): Objection => {
    const texts = (sets: readonly Selection[]): string[] =>
      sets
        .filter((set) => sizes.length > 1 || integerCount(set) === sizes[0])
        .map((set) => JSON.stringify(set.map((positions) => positions.toSorted())));
    const [given, expected] = [found, packingCollection(instance)].map(texts);
    const missed = expected.find((set) => !given.includes(set));
    if (missed) return `${missed} is missing.`;
    const extra = given.find((set) => !expected.includes(set));
    if (extra) return `${extra} is not a basic related pair of size 3 or 4.`;
    if (given.length > expected.length) return "Some set is listed more than once.";
  };
}

const collecting = {
  points: 1,
  call: "myBasicSets",
  returns: [[["number"]]],
  sizes: [2, 5],
  cases: 8,
} as const;
const examples: Instance[] = [
  [[3n], [1n, 2n]],
  [[1n, 1n, 2n], [4n]],
  [
    [1n, 2n, 6n],
    [3n, 3n, 3n],
  ],
  [
    [4n, 5n],
    [1n, 1n, 7n],
  ],
  [[6n], [1n, 2n, 3n]],
];

export default defineExercise({
  id: "basic-sets",
  chapter: 6,
  kind: "implement",
  title: "List the small basic sets",
  difficulty: "medium",
  statement: String.raw`
The 5/4 algorithm chooses among the groups with equal sums that have 3 or 4 integers in all and are *basic*:
they contain no smaller group.

List them all, once each and in any order, as \`[positions in S, positions in T]\`. Equal integers at different
positions make different sets. Each multiset has at most 5 integers.
`,
  hints: [
    "Size 3 is one against two, either way round. Size 4 has three shapes.",
    "Keep the positions within a side in rising order, and no set will come up twice.",
    "Only the shape two against two can fail to be basic. What must then be true of its values?",
  ],
  checks: [
    callCheck({
      ...collecting,
      title: "Lists the sets of size 3",
      examples,
      generate: withoutCommonIntegers,
      judge: listing([3]),
    }),
    callCheck({
      ...collecting,
      title: "Lists the sets of size 4",
      examples,
      generate: withoutCommonIntegers,
      judge: listing([4]),
    }),
    callCheck({
      ...collecting,
      title: "Leaves out the sets that are not basic",
      examples: [
        ...examples,
        [
          [1n, 2n, 3n],
          [1n, 2n, 3n],
        ],
      ],
      generate: sampleInstance,
      judge: listing([3, 4]),
    }),
  ],
});
