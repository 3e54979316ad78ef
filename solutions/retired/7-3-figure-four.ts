import { type Instance, type Part, kGreedy, range, selectedValues } from "mcip-kit";

export function myFigureFour(multisets: Instance): Part[] {
  // BEGIN SOLUTION
  const parts: Part[] = [];
  const rest = multisets.map(({ length }) => range(length));
  for (const value of multisets[0]) {
    const found = rest.map((positions, side) => positions.findIndex((at) => multisets[side][at] === value));
    if (found.includes(-1)) continue;
    parts.push({ value, from: found.map((index, side) => rest[side].splice(index, 1)[0]) });
  }
  if (rest[0].length === 0) return parts;
  for (const { value, from } of kGreedy(selectedValues(multisets, rest)).parts) {
    parts.push({ value, from: from.map((at, side) => rest[side][at]) });
  }
  return parts;
  // END SOLUTION
}

// BEGIN CHECKS
import { type Objection, type Random, ascending, callCheck, defineExercise, integerCount } from "mcip-kit";
import { partitionFault, removeCommonIntegers, sampleInstance } from "mcip-kit";

function sharing(common: (random: Random) => bigint[]) {
  return (random: Random, size: number): [Instance] => {
    const shared = common(random);
    const instance = sampleInstance(random, size, { k: random.integer(2, 4), maxValue: 30n });
    return [instance.map((multiset) => random.shuffled([...multiset, ...shared]))];
  };
}

function judge(parts: Part[], multisets: Instance): Objection {
  const fault = partitionFault({ multisets, parts });
  if (fault) return fault;
  const { common, rest } = removeCommonIntegers(multisets);
  const whole = parts.filter(({ value, from }) => from.every((at, side) => multisets[side][at] === value));
  if (whole.length < common.length) {
    const values = common.map(({ value }) => value).sort(ascending);
    return `All the multisets share {${values.join(", ")}}, but you keep only ${whole.length} of those whole in all of them.`;
  }
  const most = common.length + Math.max(0, integerCount(rest) - multisets.length + 1);
  if (parts.length > most) return `That is ${parts.length} parts, but Figure 4 makes at most ${most}.`;
}

const cutting = {
  call: "myFigureFour",
  returns: [{ value: "bigint", from: ["number"] }],
  sizes: [1, 3],
  cases: 8,
  judge,
} as const;

export default defineExercise({
  id: "figure-four",
  replacedBy: "best-pairing",
  chapter: 7,
  kind: "implement",
  title: "Common integers first",
  difficulty: "medium",
  statement: String.raw`
Write Figure 4. First set aside, as one part each, the integers that are in *all* $k$ multisets; a value that every
multiset holds twice is set aside twice. Then cut what remains with \`kGreedy(multisets)\`, which returns \`{ parts }\`.

Return all the parts. The \`from\` of each must list $k$ positions, one in each of the original multisets.
`,
  hints: [
    "For each multiset keep a list of the positions that remain. `selectedValues(multisets, lists)` gives their values.",
    "Find a value in all the lists before you remove it from any.",
    "kGreedy's positions count within what you gave it. And it may be that nothing remains to give it.",
  ],
  checks: [
    callCheck({
      ...cutting,
      title: "Sets a common integer aside",
      points: 2,
      examples: [
        [
          [
            [5n, 1n, 6n],
            [1n, 6n, 5n],
            [3n, 4n, 5n],
          ],
        ],
      ],
      generate: sharing((random) => [random.bigint(100n, 200n)]),
      sizes: [2, 4],
    }),
    callCheck({
      ...cutting,
      title: "Handles repeats, and nothing remaining",
      points: 1,
      // One multiset has a spare copy of the smaller common integer, and another of the larger.
      examples: [
        [
          [
            [1n, 1n, 2n, 4n],
            [1n, 2n, 5n],
            [1n, 2n, 2n, 3n],
          ],
        ],
      ],
      generate: sharing((random) => range(3).map(() => random.bigint(1n, 2n))),
    }),
  ],
});
