/** S and T, whose optimum is max(|S|, |T|). */
export const myLowPair: number[][] = [
  // BEGIN SOLUTION
  [1, 2, 4, 8, 16, 32, 64, 128],
  [3, 12, 48, 192],
  // END SOLUTION
];

/** S and T, whose optimum is |S| + |T| − 1. */
export const myHighPair: number[][] = [
  // BEGIN SOLUTION
  [5, 5, 5, 5],
  [4, 4, 4, 4, 4],
  // END SOLUTION
];

// BEGIN CHECKS
import { type Objection, defineExercise, solve, valueCheck } from "mcip-kit";

function misses(pair: bigint[][], bound: (m: number, n: number) => number): Objection {
  if (pair.length !== 2 || pair.some(({ length }) => length < 4 || length > 8)) {
    return "Give two multisets of 4 to 8 integers each.";
  }
  const [S, T] = pair;
  const optimum = solve(S, T).parts.length;
  const shared = S.find((value) => T.includes(value));
  if (shared !== undefined) return `${shared} is in both multisets.`;
  const wanted = bound(S.length, T.length);
  if (optimum !== wanted) return `The bound is ${wanted}, but the optimum has ${optimum} parts.`;
}

export default defineExercise({
  id: "tight-bounds",
  replacedBy: "own-tight-bounds",
  chapter: 3,
  kind: "construct",
  title: "Both bounds are tight",
  difficulty: "warm-up",
  statement: String.raw`
Lemmas 2.1 and 2.2 trap the optimum: $\max(|S|, |T|) \le |\mathrm{MCIP}(S, T)| \le |S| + |T| - 1$. Show that neither
can be improved, by giving one pair that meets the lower bound and one that meets the upper.

Each multiset must have 4 to 8 integers, and no integer may be in both $S$ and $T$.
`,
  hints: [
    "At the lower bound, the longer multiset is not cut at all. So what are the integers of the shorter one?",
    "At the upper bound, no selection from S may have the same sum as one from T, short of taking everything.",
    "Try making all the integers of S equal, and all those of T too.",
  ],
  checks: [
    valueCheck({
      title: "Meets the lower bound",
      points: 1,
      values: { myLowPair: [["bigint"]] },
      judge: ({ myLowPair }) => misses(myLowPair, Math.max),
    }),
    valueCheck({
      title: "Meets the upper bound",
      points: 1,
      values: { myHighPair: [["bigint"]] },
      judge: ({ myHighPair }) => misses(myHighPair, (m, n) => m + n - 1),
    }),
  ],
});
