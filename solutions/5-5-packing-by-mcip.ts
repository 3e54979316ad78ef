import { components, range, solve, sum } from "mcip-kit";

export function myLargestPacking(sets: number[][], elementCount: number): number[] {
  // BEGIN SOLUTION
  // No element is in more sets than there are, so in this base no digit can carry.
  const powers = range(elementCount).map((element) => BigInt(sets.length + 1) ** BigInt(element));
  const S = sets.map((set) => sum(set.map((element) => powers[element])));
  const e = sum(S) - sum(powers);
  const optimum = solve(S, e > 0n ? [...powers, e] : powers);
  const withE = components(optimum).find(({ positions }) => positions[1].includes(elementCount));
  return range(sets.length).filter((set) => !withE?.positions[0].includes(set));
  // END SOLUTION
}

// BEGIN CHECKS
import type { CommonPartition, InstanceLike, MultisetLike, Objection, OracleCall } from "mcip-kit";
import { InputError, Random, callCheck, defineExercise, integerCount, toInstance } from "mcip-kit";

type Input = [sets: number[][], elementCount: number];

function subsets<Item>(items: readonly Item[]): Item[][] {
  return items.reduce<Item[][]>((found, item) => [...found, ...found.map((each) => [...each, item])], [[]]);
}

function isPacking(sets: number[][], chosen: number[]): boolean {
  const elements = chosen.flatMap((set) => sets[set]);
  return new Set(elements).size === elements.length;
}

/** The same sets in any order, with the elements that they use numbered from 0 in any order. */
function renumbered(random: Random, sets: number[][]): Input {
  const used = random.shuffled([...new Set(sets.flat())]);
  const renamed = sets.map((set) => set.map((element) => used.indexOf(element)).sort((a, b) => a - b));
  return [random.shuffled(renamed), used.length];
}

/** Pairs round a ring, which can be packed in many ways that are equally good. */
function ring(random: Random, size: number): Input {
  return renumbered(
    random,
    range(size).map((at) => [at, (at + 1) % size]),
  );
}

/** The smallest set is the one to leave out. */
function smallSpoiler(random: Random): Input {
  return renumbered(random, [
    [0, 3],
    [0, 1, 2],
    [3, 4, 5],
  ]);
}

function disjoint(random: Random, size: number): Input {
  return renumbered(random, [[8, 9], ...range(size - 2).map((element) => [element])]);
}

/** One element is in every set, so a small base carries. */
function star(random: Random, size: number): Input {
  return renumbered(
    random,
    range(size).map((at) => [size, at]),
  );
}

function anySets(random: Random, size: number): Input {
  const sets = range(size).map(() => random.shuffled(range(8)).slice(0, random.integer(1, 4)).sort());
  return renumbered(random, [...new Map(sets.map((set) => [String(set), set])).values()]);
}

function judge(chosen: number[], ...[sets]: Input): Objection {
  if (chosen.some((set) => sets[set] === undefined))
    return "These are not all positions in the list of sets.";
  if (!isPacking(sets, chosen)) return "Two of these sets share an element.";
  const larger = subsets(range(sets.length)).find(
    (each) => each.length > chosen.length && isPacking(sets, each),
  );
  return larger && `The packing [${larger.join(", ")}] is larger.`;
}

/** Solves S in an order of its own, so that an answer cannot know which optimum it will be given. */
function answer(...given: [MultisetLike, MultisetLike] | [InstanceLike]): object {
  const multisets = toInstance(
    (Array.isArray([...given[0]][0]) ? given[0] : given.slice(0, 2)) as InstanceLike,
  );
  if (multisets.length !== 2 || integerCount(multisets) > 20) {
    throw new InputError("Give solve two multisets, with at most 20 integers in all.");
  }
  const order = new Random(String(multisets)).shuffled(range(multisets[0].length));
  const found = solve(
    order.map((at) => multisets[0][at]),
    multisets[1],
  ).parts;
  const parts = found.map(({ value, from: [i, j] }) => ({ value, from: [order[i], j] }));
  return { multisets, parts, size: parts.length, optimal: true };
}

function notByReduction(calls: readonly OracleCall[], chosen: number[], ...[sets, count]: Input): Objection {
  if (calls.length === 0 && chosen.length === sets.length) return undefined;
  if (calls.length !== 1)
    return `You call solve ${calls.length} times, but the reduction needs just one call.`;
  const optimum = calls[0].result as CommonPartition;
  const [S, T] = optimum.multisets;
  const sumOf = (set: number[]): bigint => sum(set.map((element) => T[element]));
  if (T.length < count || S.join() !== sets.map(sumOf).join()) {
    return "T must begin with an integer for each element, and S must hold each set's sum of those, in order.";
  }
  const sumsOfElements = new Set(subsets(range(count)).map(sumOf));
  const carrying = subsets(range(sets.length)).find(
    (each) => !isPacking(sets, each) && sumsOfElements.has(sum(each.map((set) => S[set]))),
  );
  if (carrying)
    return `The sets [${carrying.join(", ")}] overlap, yet their integers add up to distinct elements.`;
  const withE = components(optimum).filter(({ positions }) => positions[1].some((at) => at >= count));
  const stray = chosen.find((set) => withE.some(({ positions }) => positions[0].includes(set)));
  if (stray !== undefined && chosen.length < sets.length) {
    return `This is a largest packing, but not the one that solve found: set ${stray} is connected to e there.`;
  }
}

const packing = {
  points: 2,
  call: "myLargestPacking",
  returns: ["number"],
  oracle: { name: "solve", answer, judge: notByReduction },
  judge,
} as const;

export default defineExercise({
  id: "packing-by-mcip",
  chapter: 5,
  kind: "implement",
  title: "Any sets, by way of MCIP",
  difficulty: "hard",
  statement: String.raw`
*Maximum Set Packing* asks for as many of some sets as possible, with no element in common. The sets may have any sizes, and
an element may be in any number of them. Adapt $f$ and $g$ to solve it with a single call of \`solve(S, T)\`, and no
search of your own.

There are at most 8 \`sets\`, of the elements 0 to \`elementCount - 1\`, and each element is in at least one. Begin $T$ with an
integer for each element, and let $S$ hold each set's sum of those, both in order. Choose them so that sets which overlap never
add up to a sum of distinct elements. Read a largest packing from the optimum that \`solve\` returns, and return its
positions in \`sets\`.
`,
  hints: [
    "Base 4 was safe because no element was in more than three triples. What is safe here?",
    "As in f, one more integer e makes the sums equal, unless they are equal already.",
    "As in g, keep the sets that are not connected to e. Know e by its position: an element may have the same value.",
  ],
  checks: [
    callCheck({
      ...packing,
      title: "Reads a largest packing from the optimum",
      generate: [ring, smallSpoiler, ring, star],
      sizes: [5, 7],
      cases: 8,
    }),
    callCheck({
      ...packing,
      title: "Handles crowded elements, and sets that are a packing already",
      examples: [
        [[[0], [0, 1]], 2],
        [[[0, 1], [0]], 2],
        [
          [
            [0, 1],
            [0, 2],
          ],
          3,
        ],
      ],
      generate: [star, disjoint, anySets, ring],
      sizes: [4, 8],
      cases: 8,
    }),
  ],
});
