import { type Instance, type Part, greedy } from "mcip-kit";

export function myKGreedy(multisets: Instance): Part[] {
  // BEGIN SOLUTION
  let parts: Part[] = multisets[0].map((value, position) => ({ value, from: [position] }));
  for (const next of multisets.slice(1)) {
    const earlier = parts;
    const values = earlier.map(({ value }) => value);
    // A piece of an earlier part comes from wherever that part came from.
    parts = greedy(values, next).parts.map(({ value, from: [i, j] }) => ({
      value,
      from: [...earlier[i].from, j],
    }));
  }
  return parts;
  // END SOLUTION
}

// BEGIN CHECKS
import {
  type Objection,
  callCheck,
  defineExercise,
  integerCount,
  partitionFault,
  sampleInstance,
} from "mcip-kit";

function judge(parts: Part[], multisets: Instance): Objection {
  const most = integerCount(multisets) - multisets.length + 1;
  if (parts.length > most) return `That is ${parts.length} parts, but Lemma 5.1 promises at most ${most}.`;
  return partitionFault({ multisets, parts });
}

const cutting = {
  call: "myKGreedy",
  returns: [{ value: "bigint", from: ["number"] }],
  sizes: [1, 4],
  cases: 6,
  judge,
} as const;

export default defineExercise({
  id: "k-greedy",
  replacedBy: "aligned-joints",
  chapter: 7,
  kind: "implement",
  title: "Greedy for many multisets",
  difficulty: "medium",
  statement: String.raw`
Write Figure 3: cut $S_1$ against $S_2$ greedily, then cut the resulting parts against $S_3$, and so on up to $S_k$.
For two multisets you have \`greedy(S, T)\`, which returns \`{ parts }\`.

Return at most $\sum_i |S_i| - k + 1$ parts. The \`from\` of each must list $k$ positions, one in each of the
original multisets.
`,
  hints: [
    "In each round, greedy's from[0] is a position in your list of parts so far, not in S1.",
    "A piece of an earlier part inherits that part's whole `from`, and adds one position.",
  ],
  checks: [
    callCheck({
      ...cutting,
      title: "Cuts three multisets",
      points: 1,
      generate: (random, size) => [sampleInstance(random, size, { k: 3 })],
    }),
    callCheck({
      ...cutting,
      title: "Cuts any number of multisets",
      points: 2,
      generate: (random, size) => [sampleInstance(random, size, { k: size })],
      sizes: [2, 5],
    }),
  ],
});
