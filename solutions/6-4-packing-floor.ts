import {
  type Multiset,
  type Selection,
  packingCollection,
  removeCommonIntegers,
  selectedValues,
} from "mcip-kit";

export function myPackingFloor(S: Multiset, T: Multiset): { weight: number; floor: number } {
  // BEGIN SOLUTION
  const { common, rest } = removeCommonIntegers(S, T);
  const count = rest.flat().length;
  const apart = (one: Selection, other: Selection): boolean =>
    one.every((positions, side) => !positions.some((at) => other[side].includes(at)));
  /** Either the first set is left out, or all that meet it are. */
  function bestWeight([first, ...others]: Selection[]): number {
    if (!first) return 0;
    const worth = first.flat().length === 3 ? 2 : 1;
    return Math.max(bestWeight(others), worth + bestWeight(others.filter((set) => apart(set, first))));
  }
  const weight = count > 0 ? bestWeight(packingCollection(selectedValues([S, T], rest))) : 0;
  return { weight, floor: common.length + Math.ceil((4 * count - weight) / 5) };
  // END SOLUTION
}

// BEGIN CHECKS
import type { Instance, Objection, Random } from "mcip-kit";
import { callCheck, defineExercise, integerCount, optimalSetPacking, range, sampleGroups } from "mcip-kit";

function groups(...shapes: number[][]) {
  return (random: Random): Instance => sampleGroups(random, shapes, 10 ** 6);
}

/** Three groups, and a three across them at which the local search stops. */
function withDecoy(third: (x: bigint, y: bigint) => Instance) {
  return (random: Random): Instance => {
    const [a, b, c, d, p, q, r] = range(7).map(() => random.bigint(10n ** 4n, 10n ** 6n));
    const [inS, inT] = third(a + c, r);
    const sides = [
      [a, b + p, c, d + q, ...inS],
      [a + p, b, c + q, d, ...inT],
    ];
    return random.shuffled(sides.map((side) => random.shuffled(side)));
  };
}

/** Three threes, and a four across them. */
function withLightDecoy(random: Random): Instance {
  const [a, c, d, e, f] = range(5).map(() => random.bigint(10n ** 4n, 10n ** 6n));
  return [random.shuffled([a, c + e, c, d, e, f]), random.shuffled([a + c + e, c + d, e + f])];
}

// prettier-ignore
const DECOYS = [
  withLightDecoy,
  withDecoy((x, y) => [[x - 7n, y + 7n], [x, y]]),
  withDecoy((x, y) => [[x + y], [x, y]]),
];

function sharing(make: (random: Random) => Instance, count: number) {
  return (random: Random): Instance => {
    const instance = make(random);
    // The shared integer would be in a set, if it were not set aside.
    const shared = range(count).map(() => instance[0][0] ?? 7n);
    return instance.map((multiset) => random.shuffled([...multiset, ...shared]));
  };
}

function judge(found: { weight: number; floor: number }, ...multisets: Multiset[]): Objection {
  const { common, rest } = removeCommonIntegers(multisets);
  const count = integerCount(rest);
  const { q3, q4 } = count > 0 ? optimalSetPacking(selectedValues(multisets, rest)) : { q3: 0, q4: 0 };
  const weight = 2 * q3 + q4;
  if (found.weight !== weight) return `With the common integers set aside, the best weight is ${weight}.`;
  const floor = common.length + Math.ceil((4 * count - weight) / 5);
  if (found.floor > floor) return `The lemmas do not prove that ${found.floor} parts are needed.`;
  if (found.floor < floor) return `The lemmas prove that more than ${found.floor} parts are needed.`;
}

const bounding = {
  call: "myPackingFloor",
  returns: { weight: "number", floor: "number" },
  cases: 6,
  judge,
} as const;

export default defineExercise({
  id: "packing-floor",
  chapter: 6,
  kind: "implement",
  title: "A floor that you can trust",
  difficulty: "medium",
  statement: String.raw`
Lemma 4.2 says that $N$ integers, none of them in both multisets, need at least $\frac45 N - \frac15 W$ parts, where $W$ is the
weight $2q_3 + q_4$ of a *heaviest* packing. With Lemma 2.9 it gives a floor for any pair.

Return that \`weight\`, for what remains once the common integers are set aside, and the highest whole \`floor\` that the two
lemmas prove for the whole instance. \`removeCommonIntegers(S, T)\` gives \`common\` and the positions \`rest\`, and
\`packingCollection\` lists the sets of an instance, of which there will be at most 10.
`,
  hints: [
    "The local search will not do: too small a weight would give a floor that is too high to be true.",
    "Either a heaviest packing leaves the first set out, or it has that set and none that overlap it.",
    "Each common integer is one part, and the lemma speaks of the rest, which may be nothing. Round up.",
  ],
  checks: [
    callCheck({
      ...bounding,
      title: "Applies Lemma 4.2",
      points: 1,
      generate: [
        groups([1, 2]),
        groups([2, 2], [2, 1]),
        groups([2, 3]),
        groups([1, 3], [1, 2], [2, 1]),
        groups([3, 4]),
        groups([1, 2], [2, 1], [1, 2]),
      ],
    }),
    callCheck({ ...bounding, title: "Finds a heaviest packing", points: 2, generate: DECOYS }),
    callCheck({
      ...bounding,
      title: "Sets the common integers aside",
      points: 1,
      generate: [sharing(() => [[], []], 2), sharing(groups([1, 2]), 1), sharing(groups([2, 2], [1, 2]), 2)],
    }),
  ],
});
