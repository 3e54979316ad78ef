// mcip-kit exercise: parts-from-links (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: The graph decides the parts
//
// *Implement · medium · 3 points*
//
// Someone has rubbed out the values of a common partition, and left only its graph. Each of `links` is a
// pair `[i, j]`, which says that one part was cut from `S[i]` and `T[j]`. The links form no cycle, and there
// are at most 20.
//
// Return the value of each link's part, in the order of `links`. If no positive values make a common
// partition of them, return `undefined`. For $\{5, 4\}$, $\{3, 6\}$ and the links `[[0, 1], [0, 0], [1, 1]]`
// the values are 2, 3 and 4.
//
// From `"mcip-kit"` your answer may use `ascending`, `range`, `sum`.
//
// To check as you work: npx mcip grade --watch 03-parts-from-links.ts
// For a hint: npx mcip exercises parts-from-links --hint 1

import { type Multiset, range } from "mcip-kit";

export function myPartValues(S: Multiset, T: Multiset, links: number[][]): bigint[] | undefined {
  // YOUR CODE HERE
  throw new Error("Not answered yet");
}
