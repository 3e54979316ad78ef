// mcip-kit exercise: best-pairing (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: Choose the pairs
//
// *Implement · hard · 4 points*
//
// Pair-and-merge takes the multisets two by two as they come, but its guarantee holds for any pairs. So
// choose them well. A pair $A, B$ leaves `fiveFourths(A, B).parts.length` parts to merge, where $A$ is the
// earlier in the list. If $k$ is odd, one multiset stays alone, and leaves its own integers.
//
// Return $\lfloor k/2 \rfloor$ pairs of positions `[i, j]` that leave the fewest parts in all. There are at
// most 8 multisets, which can be paired in 105 ways.
//
// From `"mcip-kit"` your answer may use `ascending`, `fiveFourths`, `range`, `sum`.
//
// To check as you work: npx mcip grade --watch 07-best-pairing.ts
// For a hint: npx mcip exercises best-pairing --hint 1

import { type Instance, fiveFourths, range } from "mcip-kit";

export function myBestPairs(multisets: Instance): number[][] {
  // YOUR CODE HERE
  throw new Error("Not answered yet");
}
