// mcip-kit exercise: block-lengths (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: From a string to a multiset
//
// *Implement · warm-up · 2 points*
//
// Think of a string as a genome in which exactly one gene has several copies: one letter is repeated, and
// every other occurs once. A *streak* (the paper says *block*) is a stretch of the repeated letter that
// cannot be made longer. The lengths of the streaks of two such strings are an instance of MCIP.
//
// Find the repeated letter, and return the lengths of its streaks, in any order. For `"xaaayzaawa"` they are
// 3, 2 and 1.
//
// From `"mcip-kit"` your answer may use `ascending`, `range`, `sum`.
//
// To check as you work: npx mcip grade --watch 02-block-lengths.ts
// For a hint: npx mcip exercises block-lengths --hint 1

export function myStreakLengths(text: string): number[] {
  // YOUR CODE HERE
  throw new Error("Not answered yet");
}
