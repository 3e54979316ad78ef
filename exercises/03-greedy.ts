// mcip-kit exercise: greedy (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: Cut greedily
//
// *Implement · warm-up · 3 points*
//
// Implement greedy: take an integer from each of $S$ and $T$, cut the smaller amount off both as one part,
// and carry on with what remains. You may choose the integers in any order.
//
// Return the parts as objects `{ value, from: [i, j] }`, where $i$ and $j$ are the positions (from 0) in $S$
// and $T$ of the integers that the part was cut from. There must be at most $|S| + |T| - 1$ of them.
//
// From `"mcip-kit"` your answer may use `ascending`, `range`, `sum`.
//
// To check as you work: npx mcip grade --watch 03-greedy.ts
// For a hint: npx mcip exercises greedy --hint 1

import type { Multiset, Part } from "mcip-kit";

export function myGreedy(S: Multiset, T: Multiset): Part[] {
  // YOUR CODE HERE
  throw new Error("Not answered yet");
}
