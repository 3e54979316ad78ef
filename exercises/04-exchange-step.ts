// mcip-kit exercise: exchange-step (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: Set a common integer aside, and lose nothing
//
// *Implement · medium · 3 points*
//
// Lemma 2.9 is proved by an exchange, and an exchange is a program. You are given a related multiset
// partition of $S$ and $T$, as `groups` of the form `[positions in S, positions in T]`, and two positions
// with `S[i] === T[j]`.
//
// Return a related multiset partition with at least as many groups, one of which is `[[i], [j]]`. There can
// be dozens of integers, so mend the groups that you have and do not search for new ones.
//
// From `"mcip-kit"` your answer may use `ascending`, `range`, `sum`.
//
// To check as you work: npx mcip grade --watch 04-exchange-step.ts
// For a hint: npx mcip exercises exchange-step --hint 1

import type { Multiset } from "mcip-kit";

export function mySetAside(
  S: Multiset,
  T: Multiset,
  groups: number[][][],
  i: number,
  j: number,
): number[][][] {
  // YOUR CODE HERE
  throw new Error("Not answered yet");
}
