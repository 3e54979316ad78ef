// mcip-kit exercise: set-partition (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: Set Partition, by way of MCIP
//
// *Implement · warm-up · 2 points*
//
// *Set Partition* asks whether some positive integers can be split into two halves with equal sums. It is
// NP-hard, so MCIP is too if a solver for MCIP can answer it.
//
// Show that one can. With a single call of `referenceMcip(S, T)`, which returns a minimum common partition
// `{ parts }`, and no search of your own, return the positions of the integers in one half, or `undefined`
// if there is no such split.
//
// From `"mcip-kit"` your answer may use `ascending`, `range`, `referenceMcip`, `sum`.
//
// To check as you work: npx mcip grade --watch 05-set-partition.ts
// For a hint: npx mcip exercises set-partition --hint 1

import { type Multiset, referenceMcip, sum } from "mcip-kit";

export function myEqualHalf(integers: Multiset): number[] | undefined {
  // YOUR CODE HERE
  throw new Error("Not answered yet");
}
