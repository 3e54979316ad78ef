export const studentId = "";

/** Your S and a T, whose optimum is max(|S|, |T|). */
export const myOwnLowPair: number[][] = [
  // BEGIN SOLUTION
  // For the practice instance.
  [161, 241, 272, 326, 382, 686],
  [402, 598, 1068],
  // END SOLUTION
];

/** Your S and a T, whose optimum is |S| + |T| − 1. */
export const myOwnHighPair: number[][] = [
  // BEGIN SOLUTION
  // For the practice instance.
  [161, 241, 272, 326, 382, 686],
  [1, 1, 2066],
  // END SOLUTION
];

// BEGIN CHECKS
import {
  type Multiset,
  type Objection,
  defineExercise,
  sameMultiset,
  sampleIrregular,
  solve,
  valueCheck,
} from "mcip-kit";

type Own = { S: Multiset };

function misses(pair: bigint[][], { S }: Own, bound: (m: number, n: number) => number): Objection {
  if (pair.length !== 2 || !sameMultiset(pair[0], S)) return "Give two multisets, with your own S first.";
  const T = pair[1];
  if (T.length < 3 || T.length > 8) return "T must have 3 to 8 integers.";
  const shared = S.find((value) => T.includes(value));
  if (shared !== undefined) return `${shared} is in both multisets.`;
  const [optimum, wanted] = [solve(S, T).parts.length, bound(S.length, T.length)];
  if (optimum !== wanted) return `The bound is ${wanted}, but the optimum has ${optimum} parts.`;
}

export default defineExercise({
  id: "own-tight-bounds",
  chapter: 3,
  kind: "construct",
  title: "Both bounds are tight",
  difficulty: "warm-up",
  statement: String.raw`
Lemmas 2.1 and 2.2 trap the optimum: $\max(|S|, |T|) \le |\mathrm{MCIP}(S, T)| \le |S| + |T| - 1$. You are given $S$. Show
that neither bound can be improved, by giving one $T$ that meets the lower bound and another that meets the upper.

Each $T$ must have 3 to 8 integers, none of which is in $S$.
`,
  hints: [
    "At the lower bound, the longer multiset is not cut at all. So what are the integers of the shorter one?",
    "At the upper bound, no selection from S may have the same sum as one from T, short of taking everything.",
    "Every integer of S is at least 100. Which sums can a selection from S never have?",
  ],
  ownInstance: (random) => ({ S: sampleIrregular(random, 6) }),
  checks: [
    valueCheck({
      title: "Meets the lower bound",
      points: 1,
      values: { myOwnLowPair: [["bigint"]] },
      judge: ({ myOwnLowPair }, own: Own) => misses(myOwnLowPair, own, Math.max),
    }),
    valueCheck({
      title: "Meets the upper bound",
      points: 1,
      values: { myOwnHighPair: [["bigint"]] },
      judge: ({ myOwnHighPair }, own: Own) => misses(myOwnHighPair, own, (m, n) => m + n - 1),
    }),
  ],
});
