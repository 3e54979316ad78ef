import type { Multiset, Part, Selection } from "mcip-kit";
import { approximateSetPacking, greedy, removeCommonIntegers, selectedValues } from "mcip-kit";

export function myFiveFourths(S: Multiset, T: Multiset): Part[] {
  // BEGIN SOLUTION
  const { common, rest } = removeCommonIntegers(S, T);
  const parts = [...common];
  if (rest[0].length === 0) return parts;

  const packing = approximateSetPacking(selectedValues([S, T], rest));
  for (const set of [...packing.sets, packing.rest]) {
    if (set[0].length === 0) continue;
    // Each helper counts positions within what it was given, so they are translated back twice.
    const group: Selection = set.map((positions, side) => positions.map((at) => rest[side][at]));
    for (const { value, from } of greedy(selectedValues([S, T], group)).parts) {
      parts.push({ value, from: from.map((at, side) => group[side][at]) });
    }
  }
  return parts;
  // END SOLUTION
}

// BEGIN CHECKS
import type { Instance, Objection, Random } from "mcip-kit";
import { callCheck, defineExercise, fiveFourths, partitionFault, range, sampleGroups } from "mcip-kit";

/** Small groups shuffled together, `times` as many as the size. Greedy alone rarely finds them. */
function hiddenGroups(times: number, ...shapes: number[][]) {
  return (random: Random, size: number): Instance =>
    sampleGroups(
      random,
      range(times * size).map((at) => random.shuffled(shapes[at % shapes.length])),
      10 ** 9,
    );
}

function invalid(parts: Part[], ...multisets: Multiset[]): Objection {
  return partitionFault({ multisets, parts });
}

function invalidOrLong(parts: Part[], ...multisets: Multiset[]): Objection {
  const enough = fiveFourths(multisets).parts.length;
  if (4 * parts.length > 5 * enough)
    return `${parts.length} parts is more than 5/4 of the optimum: ${enough} are enough.`;
  return invalid(parts, ...multisets);
}

const cutting = {
  call: "myFiveFourths",
  returns: [{ value: "bigint", from: ["number"] }],
  sizes: [1, 4],
  cases: 6,
} as const;

export default defineExercise({
  id: "five-fourths",
  replacedBy: "packing-floor",
  chapter: 6,
  kind: "implement",
  title: "Put Figure 2 together",
  difficulty: "hard",
  statement: String.raw`
Build the 5/4 algorithm from its three ingredients, and return its parts as \`{ value, from: [i, j] }\`.

1. \`removeCommonIntegers(S, T)\` gives \`common\`, a list of finished parts, and \`rest\`, the positions that remain.
2. \`approximateSetPacking\` of what remains gives \`sets\` and, again, \`rest\`.
3. \`greedy\` cuts each of those sets, and then what is left over, into \`parts\`.

A selection is \`[positions in S, positions in T]\`, and \`selectedValues([S, T], selection)\` gives its values as an
instance. The positions in your answer must be those of the original $S$ and $T$.
`,
  hints: [
    "Each helper numbers positions within the instance that you gave it, not within S and T.",
    "If you passed on the integers at `rest`, then position p on side s of the result is position rest[s][p] of yours.",
    "Either `rest` may be empty, and the helpers refuse an empty instance.",
  ],
  checks: [
    callCheck({
      ...cutting,
      title: "Gives a common partition",
      points: 1,
      generate: [
        hiddenGroups(1, [2, 3], [1, 2], [1, 1], [2, 2]),
        hiddenGroups(1, [1, 1], [2, 3]),
        hiddenGroups(1, [2, 3]),
      ],
      judge: invalid,
    }),
    callCheck({
      ...cutting,
      title: "Is within 5/4 when there are small sets to pack",
      points: 2,
      generate: [hiddenGroups(1, [1, 2]), hiddenGroups(2, [2, 2]), hiddenGroups(3, [1, 2])],
      judge: invalidOrLong,
    }),
    callCheck({
      ...cutting,
      title: "Is within 5/4 when there are common integers too",
      points: 1,
      examples: [
        [
          [1n, 10n, 100n],
          [10n, 100n, 1n],
        ],
      ],
      generate: [hiddenGroups(3, [1, 1], [1, 2]), hiddenGroups(4, [1, 1])],
      judge: invalidOrLong,
    }),
  ],
});
