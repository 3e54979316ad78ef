// mcip-kit exercise: exact-solver (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: An exact solver
//
// *Implement · hard · 5 points*
//
// Return a *minimum* common partition of $S$ and $T$, as parts `{ value, from: [i, j] }`. Any correct search
// earns the first points, on up to 8 integers in all. For the rest, cope with 12.
//
// You may find it easier to look for groups than for parts: `rmpToCip({ multisets: [S, T], groups }).parts`
// cuts groups of the form `[positions in S, positions in T]`.
//
// From `"mcip-kit"` your answer may use `ascending`, `range`, `rmpToCip`, `sum`.
//
// To check as you work: npx mcip grade --watch 08-exact-solver.ts
// For a hint: npx mcip exercises exact-solver --hint 1

import { type Multiset, type Part, rmpToCip } from "mcip-kit";

export function myExactSolver(S: Multiset, T: Multiset): Part[] {
  // YOUR CODE HERE
  throw new Error("Not answered yet");
}
