// mcip-kit exercise: wider-swap (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: A wider move
//
// *Implement · hard · 4 points*
//
// Each of `sets` is a list of 3 or 4 elements, worth 2 or 1. A *packing* is a list of positions in `sets`
// whose sets have no element in common. The paper's three moves drop at most one set, and never bring in a
// four for it.
//
// Write a move that looks further: drop *at most two* sets of the packing, add any number of any size, and
// end up heavier. Return the new packing, or `undefined` if there is no such move. The first points need 10
// sets. For the last, cope with 30, which is too many to try every packing.
//
// From `"mcip-kit"` your answer may use `ascending`, `range`, `sum`.
//
// To check as you work: npx mcip grade --watch 06-wider-swap.ts
// For a hint: npx mcip exercises wider-swap --hint 1

import { range } from "mcip-kit";

export function myWiderSwap(sets: number[][], packing: number[]): number[] | undefined {
  // YOUR CODE HERE
  throw new Error("Not answered yet");
}
