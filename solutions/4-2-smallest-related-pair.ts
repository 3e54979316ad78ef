import { type Multiset, range, sum } from "mcip-kit";

export function mySmallestRelated(S: Multiset, T: Multiset): number[][] {
  // BEGIN SOLUTION
  /** For each sum that a nonempty subset has, a smallest subset with that sum. */
  function smallestBySum(multiset: Multiset): Map<bigint, number[]> {
    const subsets = new Map<bigint, number[]>([[0n, []]]);
    for (const [position, value] of multiset.entries()) {
      for (const [total, subset] of [...subsets]) {
        const known = subsets.get(total + value);
        if (!known || known.length > subset.length + 1) subsets.set(total + value, [...subset, position]);
      }
    }
    subsets.delete(0n);
    return subsets;
  }
  const ofT = smallestBySum(T);
  let best = [range(S.length), ofT.get(sum(T))!];
  for (const [total, inS] of smallestBySum(S)) {
    const inT = ofT.get(total);
    if (inT && inS.length + inT.length < best[0].length + best[1].length) best = [inS, inT];
  }
  return best;
  // END SOLUTION
}

// BEGIN CHECKS
import type { Instance, Objection, Random } from "mcip-kit";
import {
  callCheck,
  defineExercise,
  integerCount,
  relatedSubmultisets,
  sampleGroups,
  selectedValues,
  uniformInstance,
} from "mcip-kit";

function drawn(maxValue: (size: number) => number) {
  return (random: Random, size: number): Instance =>
    uniformInstance({ sizes: [size, size], maxValue: maxValue(size), seed: random.integer(0, 1e9) });
}

function planted(...shapes: number[][]) {
  return (random: Random): Instance => sampleGroups(random, shapes, 10 ** 6);
}

/** The smallest group is x + y against one integer, whose sum larger subsets have too, both before it and after. */
function hiddenBySum(side: number) {
  return (random: Random): Instance => {
    const [x, y, a, b] = range(4).map((at) => random.bigint(1000n, at < 2 ? 99_999n : 1999n));
    const pair = [random.shuffled([x, y, 2n * (x + y) - 7n, 7n]), [a, x + y - a, x + y, b, x + y - b]];
    return side === 0 ? pair.reverse() : pair;
  };
}

/** The smallest group has the largest integers. */
function smallestIsHeaviest(random: Random): Instance {
  const [light, heavy] = [sampleGroups(random, [[2, 2]]), sampleGroups(random, [[1, 2]], 10 ** 6)];
  return light.map((multiset, side) => [...multiset, ...heavy[side]]);
}

function judge(pair: number[][], ...instance: Multiset[]): Objection {
  if (pair.length !== 2 || pair.some(({ length }) => length === 0))
    return "Give two lists, neither of them empty.";
  for (const [side, positions] of pair.entries()) {
    if (positions.some((at, index) => instance[side][at] === undefined || positions.indexOf(at) < index)) {
      return `[${positions.join(", ")}] are not distinct positions of ${"ST"[side]}.`;
    }
  }
  const sums = selectedValues(instance, pair).map(sum);
  if (sums[0] !== sums[1]) return `The two selections add up to ${sums.join(" and ")}.`;
  const [smallest] = relatedSubmultisets(instance);
  if (integerCount(smallest) < integerCount(pair))
    return `${JSON.stringify(smallest)} is related too, and smaller.`;
}

const searching = { call: "mySmallestRelated", returns: [["number"]], unlucky: true, judge } as const;

export default defineExercise({
  id: "smallest-related-pair",
  chapter: 4,
  kind: "implement",
  title: "The smallest group",
  difficulty: "medium",
  statement: String.raw`
A *group* (a pair of related submultisets) is a nonempty selection from $S$ and one from $T$ with equal sums. Its size is the
number of integers in both together. If the smallest group has size $c$, then the optimum has at least
$\frac{c-1}{c}(|S| + |T|)$ parts (Lemma 2.8).

Return a smallest group, as \`[positions in S, positions in T]\`. It may be the whole instance. For the last point,
cope with 11 integers in each multiset: that is four million pairs of selections, too many to try.
`,
  hints: [
    "The numbers from 1 to 2^n − 1, read as bits, are the nonempty subsets of n positions.",
    "List the subsets of S once and those of T once, and match them up by their sums.",
    "Use a Map from a sum to the smallest subset that has it. Bigints work as keys.",
  ],
  checks: [
    callCheck({
      ...searching,
      title: "Finds a smallest pair",
      examples: [
        [
          [10n, 20n, 30n, 45n],
          [30n, 75n],
        ],
      ],
      points: 2,
      generate: [
        drawn((size) => 2 * size ** 2),
        hiddenBySum(0),
        hiddenBySum(1),
        smallestIsHeaviest,
        planted([1, 4], [2, 2]),
        planted([4, 1], [2, 2]),
        planted([2, 3], [3, 3]),
        planted([4, 3]),
        drawn(() => 6),
      ],
      sizes: [1, 5],
      cases: 18,
    }),
    callCheck({
      ...searching,
      title: "Copes with 11 integers a side",
      points: 1,
      generate: (random) =>
        sampleGroups(
          random,
          [
            [5, 5],
            [6, 6],
          ],
          10 ** 12,
        ),
      cases: 1,
    }),
  ],
});
