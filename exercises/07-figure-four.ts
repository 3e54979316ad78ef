// mcip-kit exercise: figure-four (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: Common integers first
//
// *Implement · medium · 3 points*
//
// Write Figure 4. First set aside, as one part each, the integers that are in *all* $k$ multisets; a value
// that every multiset holds twice is set aside twice. Then cut what remains with `kGreedy(multisets)`, which
// returns `{ parts }`.
//
// Return all the parts. The `from` of each must list $k$ positions, one in each of the original multisets.
//
// From `"mcip-kit"` your answer may use `ascending`, `kGreedy`, `range`, `selectedValues`, `sum`.
//
// To check as you work: npx mcip grade --watch 07-figure-four.ts
// For a hint: npx mcip exercises figure-four --hint 1

import { type Instance, type Part, kGreedy, range, selectedValues } from "mcip-kit";

export function myFigureFour(multisets: Instance): Part[] {
  // YOUR CODE HERE
  throw new Error("Not answered yet");
}
