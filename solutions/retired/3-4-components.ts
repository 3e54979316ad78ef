import { type Multiset, type Part, range } from "mcip-kit";

export function myComponents(S: Multiset, T: Multiset, parts: Part[]): number[][][] {
  // BEGIN SOLUTION
  // Each integer starts with a label of its own; those of T come after those of S.
  let labels = range(S.length + T.length);
  for (const { from } of parts) {
    const [kept, merged] = [labels[from[0]], labels[S.length + from[1]]];
    labels = labels.map((label) => (label === merged ? kept : label));
  }
  return [...new Set(labels)].map((label) => [
    range(S.length).filter((i) => labels[i] === label),
    range(T.length).filter((j) => labels[S.length + j] === label),
  ]);
  // END SOLUTION
}

// BEGIN CHECKS
import type { Objection, Random, Selection } from "mcip-kit";
import { callCheck, components, defineExercise, greedy, plantedPartition } from "mcip-kit";
import { sampleInstance } from "mcip-kit";

function cutInOrder(random: Random, size: number): [Multiset, Multiset, Part[]] {
  const [S, T] = sampleInstance(random, size, { maxValue: 3n });
  return [S, T, [...greedy(S, T).parts]];
}

function cutAnyhow(random: Random, size: number): [Multiset, Multiset, Part[]] {
  const options = { sizes: [size, size], parts: size + random.integer(1, size), maxValue: 4 };
  const { multisets, parts } = plantedPartition({ ...options, seed: random.integer(0, 1e9) });
  return [multisets[0], multisets[1], [...parts]];
}

/** One long chain in no order, which a fixed number of passes over the parts does not get along. */
function chain(random: Random, size: number): [Multiset, Multiset, Part[]] {
  const count = 3 * size;
  const [s, t] = [0, 1].map(() => random.shuffled(range(count)));
  const parts = range(2 * count - 1).map((at) => ({
    value: random.bigint(1n, 4n),
    from: [s[Math.ceil(at / 2)], t[Math.floor(at / 2)]],
  }));
  const [S, T] = [0, 1].map((side) => {
    const totals = range(count).map(() => 0n);
    for (const { value, from } of parts) totals[from[side]] += value;
    return totals;
  });
  return [S, T, random.shuffled(parts)];
}

function judge(found: number[][][], S: Multiset, T: Multiset, parts: Part[]): Objection {
  const text = (group: Selection): string =>
    JSON.stringify(group.map((side) => side.toSorted((a, b) => a - b)));
  const expected = components({ multisets: [S, T], parts }).map(({ positions }) => text(positions));
  const missed = expected.find((component) => !found.map(text).includes(component));
  if (missed) return `${missed} is a component, and it is not in your list.`;
  if (found.length > expected.length)
    return `You list ${found.length} components, but there are ${expected.length}.`;
}

const grouping = { call: "myComponents", returns: [[["number"]]], judge } as const;

export default defineExercise({
  id: "components",
  replacedBy: "parts-from-links",
  chapter: 3,
  kind: "implement",
  title: "Find the components",
  difficulty: "medium",
  statement: String.raw`
A part \`{ value, from: [i, j] }\` links \`S[i]\` with \`T[j]\`. Integers that are joined by a chain of such links
form a *component*.

Given a common partition, return its components in any order, each as \`[positions in S, positions in T]\`. Cutting
$\{3, 3, 4\}$ and $\{2, 2, 6\}$ into $2, 2, 3, 3$ gives \`[[[0, 1], [2]], [[2], [0, 1]]]\`.
`,
  hints: [
    "This is a graph: the integers are its vertices and the parts its edges. Work with positions, since values repeat.",
    "Position 0 of S and position 0 of T are different vertices. Number those of T from S.length on.",
    "A late part can join two components that you have already built. Search from each vertex, or use union-find.",
  ],
  checks: [
    callCheck({ ...grouping, title: "Handles a partition made by greedy", points: 1, generate: cutInOrder }),
    callCheck({
      ...grouping,
      title: "Handles parts in any order, and cycles",
      points: 2,
      generate: [cutAnyhow, cutAnyhow, chain],
      cases: 18,
    }),
  ],
});
