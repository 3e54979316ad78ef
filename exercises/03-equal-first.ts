// mcip-kit exercise: equal-first (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: A choosier greedy
//
// *Implement · warm-up · 3 points*
//
// Greedy may pick any amount that is left in $S$ and any that is left in $T$. A cut that uses up *both*
// saves a part, so write a greedy with this rule:
//
// 1. If some amount is left in both multisets, pick such an equal pair.
// 2. Otherwise pick the largest amount that is left in each.
//
// What a cut leaves of an integer counts as an amount like any other, and ties may go either way. Return the
// parts in the order in which you cut them, as `{ value, from: [i, j] }` with positions in $S$ and $T$.
//
// From `"mcip-kit"` your answer may use `ascending`, `range`, `sum`.
//
// To check as you work: npx mcip grade --watch 03-equal-first.ts
// For a hint: npx mcip exercises equal-first --hint 1

import type { Multiset, Part } from "mcip-kit";

export function myEqualFirst(S: Multiset, T: Multiset): Part[] {
  // YOUR CODE HERE
  throw new Error("Not answered yet");
}
