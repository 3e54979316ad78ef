// mcip-kit exercise: packing-by-mcip (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: Any sets, by way of MCIP
//
// *Implement · hard · 4 points*
//
// *Maximum Set Packing* asks for as many of some sets as possible, with no element in common. The sets may
// have any sizes, and an element may be in any number of them. Adapt $f$ and $g$ to solve it with a single
// call of `solve(S, T)`, and no search of your own.
//
// There are at most 8 `sets`, of the elements 0 to `elementCount - 1`, and each element is in at least one.
// Begin $T$ with an integer for each element, and let $S$ hold each set's sum of those, both in order.
// Choose them so that sets which overlap never add up to a sum of distinct elements. Read a largest packing
// from the optimum that `solve` returns, and return its positions in `sets`.
//
// From `"mcip-kit"` your answer may use `ascending`, `components`, `range`, `solve`, `sum`.
//
// To check as you work: npx mcip grade --watch 05-packing-by-mcip.ts
// For a hint: npx mcip exercises packing-by-mcip --hint 1

import { components, range, solve, sum } from "mcip-kit";

export function myLargestPacking(sets: number[][], elementCount: number): number[] {
  // YOUR CODE HERE
  throw new Error("Not answered yet");
}
