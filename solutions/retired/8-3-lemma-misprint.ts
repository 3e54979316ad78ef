/** S and T, as two lists. */
export const myMisprintPair: number[][] = [
  // BEGIN SOLUTION
  [3, 100, 500],
  [1, 2, 250, 350],
  // END SOLUTION
];

// BEGIN CHECKS
import {
  type Objection,
  approximateSetPacking,
  defineExercise,
  integerCount,
  solve,
  valueCheck,
} from "mcip-kit";

type Answer = { myMisprintPair: bigint[][] };

function holds({ myMisprintPair: pair }: Answer): Objection {
  if (pair.length !== 2 || integerCount(pair) > 16)
    return "Give two multisets with at most 16 integers in all.";
  const { q3, q4 } = approximateSetPacking(pair);
  if (pair[0].some((value) => pair[1].includes(value)))
    return "Section 4 assumes that S and T share no integer.";
  const [optimum, bound] = [solve(pair).parts.length, integerCount(pair) - q3 - q4 - 1];
  if (optimum <= bound)
    return `Here q3 = ${q3} and q4 = ${q4}, so the bound is ${bound}, and the optimum ${optimum} obeys it.`;
}

function lacksASize({ myMisprintPair }: Answer): Objection {
  const { q3, q4 } = approximateSetPacking(myMisprintPair);
  if (q3 === 0 || q4 === 0) return `This is a counterexample, but q3 = ${q3} and q4 = ${q4}.`;
}

const values = { myMisprintPair: [["bigint"]] } as const;

export default defineExercise({
  id: "lemma-misprint",
  replacedBy: "own-misprint",
  chapter: 8,
  kind: "construct",
  title: "Catch a slip in Lemma 4.3",
  difficulty: "warm-up",
  statement: String.raw`
Let the local search pack $q_3$ sets of size 3 and $q_4$ of size 4. As printed, Lemma 4.3 says that the optimum has at most
$|S| + |T| - q_3 - q_4 - 1$ parts: one part is saved on each packed set, and one more on the integers left over.

Find $S$ and $T$, with no common integer and at most 16 integers in all, for which that is false. For the second point, both
$q_3$ and $q_4$ must be at least 1.
`,
  hints: [
    "Lemma 2.2 saves a part on the integers left over. What does it assume about them?",
    "Join a group of size 3 to one of size 4, with values so far apart that no other sums agree.",
  ],
  checks: [
    valueCheck({ title: "Breaks the printed bound", points: 1, values, judge: holds }),
    valueCheck({
      title: "Does so with sets of both sizes",
      points: 1,
      values,
      judge: (answer) => holds(answer) ?? lacksASize(answer),
    }),
  ],
});
