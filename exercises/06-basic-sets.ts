// mcip-kit exercise: basic-sets (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: List the small basic sets
//
// *Implement · medium · 3 points*
//
// The 5/4 algorithm chooses among the groups with equal sums that have 3 or 4 integers in all and are
// *basic*: they contain no smaller group.
//
// List them all, once each and in any order, as `[positions in S, positions in T]`. Equal integers at
// different positions make different sets. Each multiset has at most 5 integers.
//
// From `"mcip-kit"` your answer may use `ascending`, `range`, `sum`.
//
// To check as you work: npx mcip grade --watch 06-basic-sets.ts
// For a hint: npx mcip exercises basic-sets --hint 1

import { type Multiset, sum } from "mcip-kit";

export function myBasicSets(S: Multiset, T: Multiset): number[][][] {
  // YOUR CODE HERE
  throw new Error("Not answered yet");
}
