/** Triples [i, j, k], which stand for (x_i, y_j, z_k), counted from 1. */
export const myCarryTriples: number[][] = [
  // BEGIN SOLUTION
  [1, 1, 1],
  [1, 2, 2],
  [1, 3, 3],
  [2, 1, 1],
  // END SOLUTION
];

// BEGIN CHECKS
import {
  type Objection,
  defineExercise,
  matchingFault,
  range,
  reduceTriples,
  sum,
  valueCheck,
} from "mcip-kit";

function safeIn(base: number) {
  return ({ myCarryTriples }: { myCarryTriples: number[][] }): Objection => {
    if (myCarryTriples.length > 8) return "Use at most 8 triples.";
    const { triples, elements, multisets } = reduceTriples(myCarryTriples, { base });
    const gap = elements.find(
      ({ name, side }, at) =>
        name !== "1" &&
        (elements[at - 1]?.side !== side || Number(elements[at - 1].name) !== Number(name) - 1),
    );
    if (gap)
      return `Number the elements of ${"XYZ"[gap.side]} 1, 2, 3, … and put each of them in some triple.`;

    const fooled = range(2 ** triples.length).some((subset) => {
      const chosen = (_: unknown, at: number): boolean => Boolean(subset & (1 << at));
      // A sum of distinct elements has only the digits 0 and 1, and none past the last element's.
      const digits = sum(multisets[0].filter(chosen)).toString(base);
      return (
        /^[01]+$/.test(digits) &&
        digits.length <= elements.length + 1 &&
        matchingFault(triples.filter(chosen))
      );
    });
    if (!fooled)
      return `In base ${base}, every set of these triples whose sum is a sum of distinct elements is a matching.`;
  };
}

const values = { myCarryTriples: [["number"]] } as const;

export default defineExercise({
  id: "small-base",
  replacedBy: "own-carries",
  chapter: 5,
  kind: "construct",
  title: "Why base 4?",
  difficulty: "hard",
  statement: String.raw`
Lemma 3.2 depends on this: if the integers of some triples add up to a sum of *distinct* elements of $T$ (without
$e$), then those triples are a matching. Suppose that $f$ used powers of $b$ in place of powers of 4, so that
$x_i \mapsto b^i$, $y_j \mapsto b^{|X|+j}$ and $z_k \mapsto b^{|X|+|Y|+k}$.

Find one instance of MAX 3DM-3 on which that claim is false for $b = 2$, and also for $b = 3$. Use at most 8 triples,
with every element in one, two or three of them.
`,
  hints: [
    "A sum of distinct powers of b has only the digits 0 and 1. How could overlapping triples add up to such a number?",
    "By carrying: b copies of one element look like one copy of the next.",
    "Let three triples share x1 and nothing else. The carry lands on x2, so x2 must exist, in a triple that you do not pick.",
  ],
  checks: [
    valueCheck({ title: "Breaks base 2", points: 1, values, judge: safeIn(2) }),
    valueCheck({ title: "Breaks base 3", points: 2, values, judge: safeIn(3) }),
  ],
});
