// mcip-kit exercise: string-partition (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: The string problem that started it
//
// *Implement · medium · 4 points*
//
// Two strings have the same letters, in different orders. Cut the first into as few pieces as possible, so
// that the pieces can be reordered to spell the second. This is *minimum common string partition*:
// `"aaabbbccc"` and `"bbbaaaccc"` need three pieces.
//
// Return the pieces, in any order. The strings have at most 7 letters, so you can afford to try everything.
//
// From `"mcip-kit"` your answer may use `ascending`, `range`, `sum`.
//
// To check as you work: npx mcip grade --watch 02-string-partition.ts
// For a hint: npx mcip exercises string-partition --hint 1

export function myCommonPieces(first: string, second: string): string[] {
  // YOUR CODE HERE
  throw new Error("Not answered yet");
}
