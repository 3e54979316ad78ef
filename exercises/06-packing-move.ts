// mcip-kit exercise: packing-move (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: One step of the local search
//
// *Implement · hard · 4 points*
//
// Each of `sets` is a list of 3 or 4 elements. A *packing* is a list of positions in `sets` whose sets have
// no element in common. A set of size 3 is worth 2 and one of size 4 is worth 1, so each of these moves
// gains:
//
// - add a set;
// - replace one set of size 4 by one of size 3;
// - replace one set of size 3 by two of size 3.
//
// Make any one move whose result is still a packing, and return that packing. If there is no such move,
// return `undefined`.
//
// From `"mcip-kit"` your answer may use `ascending`, `range`, `sum`.
//
// To check as you work: npx mcip grade --watch 06-packing-move.ts
// For a hint: npx mcip exercises packing-move --hint 1

import { range } from "mcip-kit";

export function myPackingMove(sets: number[][], packing: number[]): number[] | undefined {
  // YOUR CODE HERE
  throw new Error("Not answered yet");
}
