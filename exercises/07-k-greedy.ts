// mcip-kit exercise: k-greedy (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: Greedy for many multisets
//
// *Implement · medium · 3 points*
//
// Write Figure 3: cut $S_1$ against $S_2$ greedily, then cut the resulting parts against $S_3$, and so on up
// to $S_k$. For two multisets you have `greedy(S, T)`, which returns `{ parts }`.
//
// Return at most $\sum_i |S_i| - k + 1$ parts. The `from` of each must list $k$ positions, one in each of
// the original multisets.
//
// From `"mcip-kit"` your answer may use `ascending`, `greedy`, `range`, `sum`.
//
// To check as you work: npx mcip grade --watch 07-k-greedy.ts
// For a hint: npx mcip exercises k-greedy --hint 1

import { type Instance, type Part, greedy } from "mcip-kit";

export function myKGreedy(multisets: Instance): Part[] {
  // YOUR CODE HERE
  throw new Error("Not answered yet");
}
