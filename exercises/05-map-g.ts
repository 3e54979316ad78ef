// mcip-kit exercise: map-g (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: The map g: from parts to a matching
//
// *Implement · medium · 3 points*
//
// You are given a common partition `{ multisets: [S, T], parts }`, not always a good one, of an instance
// made by $f$. The integers of $S$ stand for triples. The first `elementCount` integers of $T$ stand for
// elements, and after them comes $e$, unless it was 0 and so left out.
//
// Return the positions in $S$ of the triples that are *not* connected to $e$ by any chain of parts. By Lemma
// 3.2 they are a matching.
//
// From `"mcip-kit"` your answer may use `ascending`, `components`, `range`, `sum`.
//
// To check as you work: npx mcip grade --watch 05-map-g.ts
// For a hint: npx mcip exercises map-g --hint 1

import { type CommonPartition, components, range } from "mcip-kit";

export function myMapG(partition: CommonPartition, elementCount: number): number[] {
  // YOUR CODE HERE
  throw new Error("Not answered yet");
}
