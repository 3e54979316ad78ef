// mcip-kit exercise: cip-and-rmp (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: From parts to groups and back
//
// *Implement · medium · 3 points*
//
// A *related multiset partition* deals the whole integers of $S$ and $T$ into groups, each with equal sums
// on its two sides. A group is written `[positions in S, positions in T]`. Let $N = |S| + |T|$. Lemma 2.6
// rests on two conversions; write them both.
//
// 1. From a common partition `{ multisets, parts }` with $p$ parts, make at least $N - p$ groups.
// 2. From `{ multisets, groups }` with $g$ groups, make a common partition with at most $N - g$ parts.
//
// From `"mcip-kit"` your answer may use `ascending`, `components`, `greedy`, `range`, `selectedValues`,
// `sum`.
//
// To check as you work: npx mcip grade --watch 04-cip-and-rmp.ts
// For a hint: npx mcip exercises cip-and-rmp --hint 1

import { type CommonPartition, type Part, type RelatedPartition, type Selection } from "mcip-kit";
import { components, greedy, selectedValues } from "mcip-kit";

export function myGroupsFromParts(partition: CommonPartition): Selection[] {
  // YOUR CODE HERE
  throw new Error("Not answered yet");
}

export function myPartsFromGroups({ multisets, groups }: RelatedPartition): Part[] {
  // YOUR CODE HERE
  throw new Error("Not answered yet");
}
