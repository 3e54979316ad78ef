// mcip-kit exercise: components (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: Find the components
//
// *Implement · medium · 3 points*
//
// A part `{ value, from: [i, j] }` links `S[i]` with `T[j]`. Integers that are joined by a chain of such
// links form a *component*.
//
// Given a common partition, return its components in any order, each as `[positions in S, positions in T]`.
// Cutting $\{3, 3, 4\}$ and $\{2, 2, 6\}$ into $2, 2, 3, 3$ gives `[[[0, 1], [2]], [[2], [0, 1]]]`.
//
// From `"mcip-kit"` your answer may use `ascending`, `range`, `sum`.
//
// To check as you work: npx mcip grade --watch 03-components.ts
// For a hint: npx mcip exercises components --hint 1

import { type Multiset, type Part, range } from "mcip-kit";

export function myComponents(S: Multiset, T: Multiset, parts: Part[]): number[][][] {
  // YOUR CODE HERE
  throw new Error("Not answered yet");
}
