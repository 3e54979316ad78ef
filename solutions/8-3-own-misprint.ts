export const studentId = "";

/** Your S and a T, as two lists. */
export const myOwnMisprintPair: number[][] = [
  // BEGIN SOLUTION
  // For the practice instance.
  [206, 413, 807, 941, 998],
  [66, 140, 1044, 176, 318, 1621],
  // END SOLUTION
];

// BEGIN CHECKS
import { type Multiset, type Objection, approximateSetPacking, defineExercise, integerCount } from "mcip-kit";
import { sameMultiset, sampleIrregular, solve, valueCheck } from "mcip-kit";

function holdsWithAtLeast(ofEachSize: number) {
  return (
    { myOwnMisprintPair: pair }: { myOwnMisprintPair: bigint[][] },
    { S }: { S: Multiset },
  ): Objection => {
    if (pair.length !== 2 || !sameMultiset(pair[0], S)) return "Give two multisets, with your own S first.";
    if (pair[1].length > 10) return "T may have at most 10 integers.";
    if (S.some((value) => pair[1].includes(value))) return "Section 4 assumes that S and T share no integer.";
    const { q3, q4 } = approximateSetPacking(pair);
    const [optimum, bound] = [solve(pair).parts.length, integerCount(pair) - q3 - q4 - 1];
    const packed = `q3 = ${q3} and q4 = ${q4}`;
    if (optimum <= bound)
      return `Here ${packed}, so the bound is ${bound}, and the optimum ${optimum} obeys it.`;
    if (Math.min(q3, q4) < ofEachSize) return `This is a counterexample, but ${packed}.`;
  };
}

const breaking = { points: 1, values: { myOwnMisprintPair: [["bigint"]] } } as const;

export default defineExercise({
  id: "own-misprint",
  chapter: 8,
  kind: "construct",
  title: "Catch a slip in Lemma 4.3",
  difficulty: "warm-up",
  statement: String.raw`
Let the local search pack $q_3$ sets of size 3 and $q_4$ of size 4. As printed, Lemma 4.3 says that the optimum has at most
$|S| + |T| - q_3 - q_4 - 1$ parts: one part is saved on each packed set, and one more on the integers left over.

You are given $S$. Find a $T$ of at most 10 integers, none of them in $S$, for which that is false. For the second point, both
$q_3$ and $q_4$ must be at least 1.
`,
  hints: [
    "Lemma 2.2 saves a part on the integers left over. What does it assume about them?",
    "Deal all of S into groups of size 3 and 4, and choose T so that no other sums agree.",
  ],
  ownInstance: (random) => ({ S: sampleIrregular(random, 5) }),
  checks: [
    valueCheck({ ...breaking, title: "Breaks the printed bound", judge: holdsWithAtLeast(0) }),
    valueCheck({ ...breaking, title: "Does so with sets of both sizes", judge: holdsWithAtLeast(1) }),
  ],
});
