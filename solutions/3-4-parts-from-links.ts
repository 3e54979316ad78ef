import { type Multiset, range } from "mcip-kit";

export function myPartValues(S: Multiset, T: Multiset, links: number[][]): bigint[] | undefined {
  // BEGIN SOLUTION
  const left = [[...S], [...T]];
  const values: bigint[] = [];
  let open = range(links.length);
  const isLeaf = (link: number, side: number): boolean =>
    open.every((other) => other === link || links[other][side] !== links[link][side]);
  while (open.length > 0) {
    // Links without a cycle always have an end that no other link touches. All that is left of it goes there.
    const link = open.find((each) => isLeaf(each, 0) || isLeaf(each, 1))!;
    const [i, j] = links[link];
    values[link] = isLeaf(link, 0) ? left[0][i] : left[1][j];
    left[0][i] -= values[link];
    left[1][j] -= values[link];
    open = open.filter((other) => other !== link);
  }
  const fits = values.every((value) => value > 0n) && left.flat().every((value) => value === 0n);
  return fits ? values : undefined;
  // END SOLUTION
}

// BEGIN CHECKS
import type { Objection, Part, Random } from "mcip-kit";
import { callCheck, defineExercise, partitionFault, sum } from "mcip-kit";

type Input = [S: Multiset, T: Multiset, links: number[][]];

/** Two trees. Each part after a tree's first joins a new integer to one that is there already. */
function forest(random: Random, size: number): Part[] {
  const parts: Part[] = [];
  const counts = [0, 0];
  for (const length of [size, Math.floor(size / 3)]) {
    const tree: Part[] = [];
    while (tree.length < length) {
      const [kept, earlier] = [tree.length % 2, tree.length > 0 && random.pick(tree.slice(-2))];
      const from = [0, 1].map((side) => (earlier && side === kept ? earlier.from[side] : counts[side]++));
      tree.push({ value: random.bigint(10n, 99n), from });
    }
    parts.push(...tree);
  }
  return parts;
}

function erased(random: Random, parts: Part[]): Input {
  const orders = [0, 1].map((side) => random.shuffled([...new Set(parts.map(({ from }) => from[side]))]));
  const [S, T] = orders.map((order, side) =>
    order.map((at) => sum(parts.filter(({ from }) => from[side] === at).map(({ value }) => value))),
  );
  return [S, T, random.shuffled(parts).map(({ from }) => from.map((at, side) => orders[side].indexOf(at)))];
}

function possible(random: Random, size: number): Input {
  return erased(random, forest(random, size));
}

/** The sums force this value on a link in the middle of a tree. */
function forcing(value: bigint) {
  return (random: Random, size: number): Input => {
    for (;;) {
      const parts = forest(random, size + 2);
      const at = random.integer(0, parts.length - 1);
      const input = erased(random, parts.with(at, { ...parts[at], value }));
      if ([...input[0], ...input[1]].every((integer) => integer > 0n)) return input;
    }
  };
}

/** The two multisets have equal sums, but a tree does not. */
function unbalanced(random: Random, size: number): Input {
  const [S, T, links] = possible(random, size);
  const [one, other] = random.shuffled([
    [5n, 7n],
    [7n, 5n],
  ]);
  return [
    [...S, ...one],
    [...T, ...other],
    [...links, [S.length, T.length], [S.length + 1, T.length + 1]],
  ];
}

function unlinked(random: Random, size: number): Input {
  const [S, T, links] = possible(random, size);
  return [[...S, 5n], [...T, 5n], links];
}

/** By Lemma 2.4's reasoning, a link carries the surplus of whatever hangs from its end in S. */
function carriedBy(link: number[], ...[S, T, links]: Input): bigint {
  const reached = [new Set([link[0]]), new Set<number>()];
  for (const [i, j] of links.flatMap(() => links.filter((other) => other !== link))) {
    if (reached[0].has(i)) reached[1].add(j);
    if (reached[1].has(j)) reached[0].add(i);
  }
  return sum(S.filter((_, i) => reached[0].has(i))) - sum(T.filter((_, j) => reached[1].has(j)));
}

function judge(values: bigint[] | undefined, ...[S, T, links]: Input): Objection {
  if (values && values.length !== links.length)
    return `There are ${links.length} links, and each needs a value.`;
  const parts = links.map((from, at) => ({ value: values?.[at] ?? carriedBy(from, S, T, links), from }));
  const fault = partitionFault({ multisets: [S, T], parts });
  if (values) return fault;
  if (!fault) return `The values ${parts.map(({ value }) => value).join(", ")} fit these links.`;
}

const recovering = { call: "myPartValues", returns: { optional: ["bigint"] }, judge } as const;

export default defineExercise({
  id: "parts-from-links",
  chapter: 3,
  kind: "implement",
  title: "The graph decides the parts",
  difficulty: "medium",
  statement: String.raw`
Someone has rubbed out the values of a common partition, and left only its graph. Each of \`links\` is a pair
\`[i, j]\`, which says that one part was cut from \`S[i]\` and \`T[j]\`. The links form no cycle, and there are at most 20.

Return the value of each link's part, in the order of \`links\`. If no positive values make a common partition of them,
return \`undefined\`. For $\{5, 4\}$, $\{3, 6\}$ and the links \`[[0, 1], [0, 0], [1, 1]]\` the values are 2, 3 and 4.
`,
  hints: [
    "If an integer has only one link, what must the value of that link be?",
    "Take that value off both ends, and forget the link. With no cycle, there is always another such integer.",
    "At the end, every value must be positive and every integer used up, even one that had no link.",
  ],
  checks: [
    callCheck({
      ...recovering,
      title: "Recovers the values",
      points: 2,
      examples: [
        [
          [2n, 1n],
          [1n, 2n],
          [
            [0, 0],
            [0, 1],
            [1, 1],
          ],
        ],
      ],
      generate: possible,
      sizes: [1, 12],
    }),
    callCheck({
      ...recovering,
      title: "Knows when no values fit",
      points: 1,
      generate: [possible, forcing(0n), forcing(-3n), unbalanced, unlinked],
      cases: 10,
    }),
  ],
});
