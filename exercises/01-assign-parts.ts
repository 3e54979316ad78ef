// mcip-kit exercise: assign-parts (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: Is it an integer partition?
//
// *Implement · medium · 3 points*
//
// A bare list of parts does not say which integer each was cut from. Find out: return a list that gives, for
// each part in turn, the position (from 0) of its integer in `multiset`, so that every integer is the sum of
// its parts. If there is no way to do that, return `undefined`.
//
// For the parts $2, 2, 3, 3$ and the multiset $\{6, 4\}$ the answer is `[1, 1, 0, 0]`. There are at most 8
// parts.
//
// From `"mcip-kit"` your answer may use `ascending`, `range`, `sum`.
//
// To check as you work: mcip grade --watch 01-assign-parts.ts
// For a hint: mcip exercises assign-parts --hint 1

import { type Multiset, ascending, range } from "mcip-kit";

export function myAssignment(parts: Multiset, multiset: Multiset): number[] | undefined {
  // YOUR CODE HERE
  throw new Error("Not answered yet");
}
