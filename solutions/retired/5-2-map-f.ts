import { range, sum } from "mcip-kit";

export function myMapF(sizes: number[], triples: number[][]): { S: bigint[]; T: bigint[] } {
  // BEGIN SOLUTION
  const offsets = [0, sizes[0], sizes[0] + sizes[1]];
  const power = (exponent: number): bigint => 4n ** BigInt(exponent);
  const S = triples.map((triple) => sum(triple.map((index, side) => power(offsets[side] + index))));
  const T = range(offsets[2] + sizes[2]).map((at) => power(at + 1));
  const e = sum(S) - sum(T);
  return { S, T: e > 0n ? [...T, e] : T };
  // END SOLUTION
}

// BEGIN CHECKS
import {
  type Objection,
  type Random,
  ascending,
  callCheck,
  defineExercise,
  randomTriples,
  reduceTriples,
} from "mcip-kit";

function drawn(random: Random, sizes: number[], count: number): [number[], number[][]] {
  const triples = randomTriples({ sizes, count, seed: random.integer(0, 1e9) });
  return [sizes, triples.map((triple) => triple.map((name) => Number(name.slice(1))))];
}

function overlapping(random: Random, size: number): [number[], number[][]] {
  return drawn(random, random.shuffled([size, size + 1, size + random.integer(0, 1)]), size + 2);
}

function judge(found: { S: bigint[]; T: bigint[] }, _: number[], triples: number[][]): Objection {
  const { multisets } = reduceTriples(triples);
  for (const [side, multiset] of [found.S, found.T].entries()) {
    const [given, expected] = [multiset, multisets[side]].map((values) =>
      values.toSorted(ascending).join(", "),
    );
    if (given !== expected) return `${"ST"[side]} should be {${expected}}, in any order.`;
  }
}

const mapping = { call: "myMapF", returns: { S: ["bigint"], T: ["bigint"] }, cases: 5, judge } as const;

export default defineExercise({
  id: "map-f",
  replacedBy: "matching-to-parts",
  chapter: 5,
  kind: "implement",
  title: "The map f: from triples to integers",
  difficulty: "medium",
  statement: String.raw`
You are given \`sizes\`, which are $|X|$, $|Y|$ and $|Z|$, and a list of triples. The triple \`[i, j, k]\` is
$(x_i, y_j, z_k)$, counted from 1, and every element is in at least one triple. Give each element a power of 4:

$$x_i \mapsto 4^i, \qquad y_j \mapsto 4^{|X|+j}, \qquad z_k \mapsto 4^{|X|+|Y|+k}.$$

Return $S$, which has for each triple the sum of its three powers, and $T$, which has each element's power and one
more integer $e$ that makes the two sums equal. A multiset holds only positive integers, so
leave $e$ out if it is 0.
`,
  hints: [
    "4^27 is too large for a number to hold sums of such powers exactly. Use 4n ** BigInt(exponent).",
    "What is e when every element is in exactly one triple?",
  ],
  checks: [
    callCheck({ ...mapping, title: "Builds S and T", points: 1, generate: overlapping, sizes: [2, 4] }),
    callCheck({
      ...mapping,
      title: "Handles triples that are a matching already",
      points: 1,
      generate: (random, size) => drawn(random, [size, size, size], size),
      sizes: [1, 4],
    }),
    callCheck({
      ...mapping,
      title: "Stays exact past 2^53",
      points: 1,
      generate: overlapping,
      sizes: [10, 12],
      cases: 2,
    }),
  ],
});
