import { type Instance, range, sum } from "mcip-kit";

export function myAlignedOrders(multisets: Instance): number[][] | undefined {
  // BEGIN SOLUTION
  const subsetsBySum = multisets.map((multiset) => {
    const subsets = new Map<bigint, number[]>([[0n, []]]);
    for (const [at, value] of multiset.entries()) {
      for (const [total, subset] of [...subsets]) subsets.set(total + value, [...subset, at]);
    }
    return subsets;
  });
  const whole = sum(multisets[0]);
  const joint = [...subsetsBySum[0].keys()].find(
    (total) => total > 0n && total < whole && subsetsBySum.every((subsets) => subsets.has(total)),
  );
  if (joint === undefined) return undefined;
  return multisets.map(({ length }, side) => [
    ...new Set([...subsetsBySum[side].get(joint)!, ...range(length)]),
  ]);
  // END SOLUTION
}

// BEGIN CHECKS
import {
  type Multiset,
  type Objection,
  type Random,
  callCheck,
  defineExercise,
  sampleGroups,
} from "mcip-kit";

const LARGE = 10 ** 9;

/** Two groups, with `first` and `second` integers of each multiset. */
function aligned(first: number[], second: number[]) {
  return (random: Random): [Instance] => [sampleGroups(random, [first, second], LARGE)];
}

/** All but one multiset are the same, and so have many sums in common that the odd one lacks. */
function withDecoys(k: number, odd: number, shapes: number[][]) {
  return (random: Random): [Instance] => {
    const [repeated, other] = sampleGroups(random, shapes, LARGE);
    return [range(k).map((side) => random.shuffled(side === odd ? other : repeated))];
  };
}

function judge(orders: number[][] | undefined, multisets: Instance): Objection {
  const whole = sum(multisets[0]);
  const inAll = (lists: Multiset[]): bigint | undefined => {
    const sets = lists.map((list) => new Set(list));
    return lists[0].find((total) => total > 0n && total < whole && sets.every((set) => set.has(total)));
  };
  if (!orders) {
    const sums = (multiset: Multiset): bigint[] =>
      multiset.reduce((found, value) => [...found, ...found.map((total) => total + value)], [0n]);
    const joint = inAll(multisets.map(sums));
    return joint === undefined ? undefined : `Every multiset can have a joint at ${joint}.`;
  }
  if (orders.length !== multisets.length)
    return `Give an order for each of the ${multisets.length} multisets.`;
  const bad = orders.find(
    (order, side) => order.toSorted((a, b) => a - b).join() !== range(multisets[side].length).join(),
  );
  if (bad) return `[${bad.join(", ")}] does not list each position of its multiset once.`;
  const joints = orders.map((order, side) =>
    order.map((_, count) => sum(order.slice(0, count).map((at) => multisets[side][at]))),
  );
  if (inAll(joints) === undefined) return "In these orders, there is no place where every row has a joint.";
}

const ordering = {
  call: "myAlignedOrders",
  returns: { optional: [["number"]] },
  unlucky: true,
  judge,
} as const;

export default defineExercise({
  id: "aligned-joints",
  chapter: 7,
  kind: "implement",
  title: "Line up a joint",
  difficulty: "medium",
  statement: String.raw`
Figure 3 lays each multiset's integers end to end, and cuts wherever any row has a *joint* between two integers. So the order
matters: if all $k$ rows have a joint at the same place, it makes $k - 1$ fewer parts than Lemma 5.1 allows.

Return an order for each multiset, as a list of all its positions, in which the rows have such a joint. If no orders do,
return \`undefined\`. The first points need three multisets of up to 4 integers. For the last, cope with five of up to 9.
`,
  hints: [
    "A row can have a joint at t exactly when some of its integers, but not all, add up to t. Put those first.",
    "For each multiset, make a Map from each sum to one subset that has it.",
    "A sum that the first two share may be missing from the third. And 0 and the total are ends, not joints.",
  ],
  checks: [
    callCheck({
      ...ordering,
      title: "Lines up three short rows, if that can be done",
      points: 2,
      examples: [
        [
          [
            [1n, 6n],
            [2n, 5n],
            [3n, 4n],
          ],
        ],
        [
          [
            [1n, 3n],
            [3n, 1n],
            [1n, 1n, 2n],
          ],
        ],
        [
          [
            [1n, 1n],
            [1n, 1n],
            [1n, 1n],
          ],
        ],
      ],
      generate: [
        aligned([2, 2, 2], [2, 2, 2]),
        aligned([1, 3, 2], [3, 1, 1]),
        withDecoys(3, 2, [
          [2, 2],
          [2, 2],
        ]),
        withDecoys(3, 0, [
          [2, 1],
          [2, 2],
        ]),
        ...range(3).map((odd) => withDecoys(3, odd, [[3, 3]])),
      ],
      cases: 7,
      steps: 5_000_000,
    }),
    callCheck({
      ...ordering,
      title: "Copes with five rows of 9",
      points: 1,
      generate: [
        withDecoys(5, 4, [
          [4, 5],
          [5, 4],
        ]),
        withDecoys(5, 3, [[9, 9]]),
      ],
      cases: 2,
    }),
  ],
});
