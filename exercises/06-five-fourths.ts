// mcip-kit exercise: five-fourths (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: Put Figure 2 together
//
// *Implement · hard · 4 points*
//
// Build the 5/4 algorithm from its three ingredients, and return its parts as `{ value, from: [i, j] }`.
//
// 1. `removeCommonIntegers(S, T)` gives `common`, a list of finished parts, and `rest`, the positions that
// remain.
// 2. `approximateSetPacking` of what remains gives `sets` and, again, `rest`.
// 3. `greedy` cuts each of those sets, and then what is left over, into `parts`.
//
// A selection is `[positions in S, positions in T]`, and `selectedValues([S, T], selection)` gives its
// values as an instance. The positions in your answer must be those of the original $S$ and $T$.
//
// From `"mcip-kit"` your answer may use `approximateSetPacking`, `ascending`, `greedy`, `range`,
// `removeCommonIntegers`, `selectedValues`, `sum`.
//
// To check as you work: npx mcip grade --watch 06-five-fourths.ts
// For a hint: npx mcip exercises five-fourths --hint 1

import type { Multiset, Part, Selection } from "mcip-kit";
import { approximateSetPacking, greedy, removeCommonIntegers, selectedValues } from "mcip-kit";

export function myFiveFourths(S: Multiset, T: Multiset): Part[] {
  // YOUR CODE HERE
  throw new Error("Not answered yet");
}
