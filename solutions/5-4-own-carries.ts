export const studentId = "";

/** Triples [i, j, k], which stand for (x_i, y_j, z_k), that pass for the elements baseTwo. */
export const myBaseTwoTriples: number[][] = [
  // BEGIN SOLUTION
  // For the practice instance.
  [2, 3, 3],
  [2, 3, 5],
  [3, 8, 6],
  [6, 9, 8],
  // END SOLUTION
];

/** The same, for the elements baseThree. */
export const myBaseThreeTriples: number[][] = [
  // BEGIN SOLUTION
  // For the practice instance.
  [6, 3, 3],
  [6, 5, 3],
  [6, 7, 3],
  [10, 8, 9],
  [11, 11, 11],
  // END SOLUTION
];

// BEGIN CHECKS
import { type Objection, type Random, defineExercise, range, sum, valueCheck } from "mcip-kit";

const SIDE = 12;
type Own = { baseTwo: string[]; baseThree: string[] };

/** The sides get unequal numbers of elements, so no matching covers them. There is room below for a carry. */
function elements(random: Random, counts: number[]): string[] {
  return random.shuffled(counts).flatMap((count, side) => {
    const indices = random.shuffled(range(SIDE - 2)).slice(0, count);
    return indices.sort((a, b) => a - b).map((at) => `${"xyz"[side]}${at + 3}`);
  });
}

function notFooled(triples: number[][], base: bigint, wanted: string[]): Objection {
  if (triples.length > 8) return "Use at most 8 triples.";
  const isIndex = (index: number): boolean => Number.isInteger(index) && index >= 1 && index <= SIDE;
  const bad = triples.find((triple) => triple.length !== 3 || !triple.every(isIndex));
  if (bad) return `[${bad.join(", ")}] is not three indices from 1 to ${SIDE}.`;
  if (new Set(triples.map(String)).size < triples.length) return "The same triple is listed twice.";
  const used = triples.flatMap((triple) => triple.map((index, side) => `${"xyz"[side]}${index}`));
  const crowded = used.find((name) => used.filter((other) => other === name).length > 3);
  if (crowded) return `${crowded} is in more than three triples.`;
  const [found, target] = [used, wanted].map((names) =>
    sum(names.map((name) => base ** BigInt("xyz".indexOf(name[0]) * SIDE + Number(name.slice(1))))),
  );
  if (found !== target) {
    const [given, asked] = [found, target].map((total) => total.toString(Number(base)));
    return `In base ${base} these triples add up to ${given}, but your elements to ${asked}.`;
  }
}

export default defineExercise({
  id: "own-carries",
  chapter: 5,
  kind: "construct",
  title: "Why base 4?",
  difficulty: "hard",
  statement: String.raw`
Lemma 3.2 depends on this: if the integers of some triples add up to a sum of *distinct* elements, then those triples are a
matching of just those elements. Suppose that $f$ used powers of $b$ in place of powers of 4. With 12 elements on each side,
$x_i \mapsto b^i$, $y_j \mapsto b^{12+j}$ and $z_k \mapsto b^{24+k}$.

You are given some elements for $b = 2$, and some for $b = 3$. No matching covers them, since the sides have unequal numbers. For
each base, find different triples whose integers add up to those of your elements all the same. Use at most 8 triples, with
no element in more than three.
`,
  hints: [
    "Your triples have as many x's as y's and z's, counting repeats. So the short sides need more elements with the same sum.",
    "Undo a carry: b copies of one element add up to one copy of the next.",
    "In base 3 each undone carry gains two elements, and in base 2 one. You can undo a carry twice over.",
  ],
  ownInstance: (random): Own => ({
    baseTwo: elements(random, [2, 3, 4]),
    baseThree: elements(random, [3, 3, 5]),
  }),
  checks: [
    valueCheck({
      title: "Breaks base 2",
      points: 1,
      values: { myBaseTwoTriples: [["number"]] },
      judge: ({ myBaseTwoTriples }, { baseTwo }: Own) => notFooled(myBaseTwoTriples, 2n, baseTwo),
    }),
    valueCheck({
      title: "Breaks base 3",
      points: 2,
      values: { myBaseThreeTriples: [["number"]] },
      judge: ({ myBaseThreeTriples }, { baseThree }: Own) => notFooled(myBaseThreeTriples, 3n, baseThree),
    }),
  ],
});
