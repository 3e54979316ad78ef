// mcip-kit exercise: strings-for-multisets (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: From multisets back to strings
//
// *Implement · medium · 3 points*
//
// Two strings in which only `a` is repeated give an instance of MCIP: the lengths of their streaks of `a`.
// Go the other way. Return two strings with the same letters, whose streaks are $S$ and $T$ and whose other
// letters occur once each. Each multiset has at most 6 integers, and you may use any letters.
//
// For full marks, no two neighbouring letters of the first string, other than `aa`, may be neighbours in the
// same order in the second. Then every single letter is a block by itself, and cutting the strings is
// exactly as hard as cutting the integers.
//
// From `"mcip-kit"` your answer may use `ascending`, `range`, `sum`.
//
// To check as you work: npx mcip grade --watch 02-strings-for-multisets.ts
// For a hint: npx mcip exercises strings-for-multisets --hint 1

import type { Multiset } from "mcip-kit";

export function myStrings(S: Multiset, T: Multiset): string[] {
  // YOUR CODE HERE
  throw new Error("Not answered yet");
}
