// mcip-kit exercise: matching-to-parts (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: From a matching to few parts
//
// *Implement · medium · 3 points*
//
// The map $g$ turns few parts into a large matching, and Lemma 3.3 needs the way back as well. You are given
// an instance made by $f$: $T$ is $4^1, 4^2, \dots$ and then $e$, unless that was 0, and each integer of $S$
// is a triple. The triples at the positions `matched` of $S$ have no element in common.
//
// Return a common partition that cuts each of those $m$ triples into its three elements. With $N = |S| +
// |T|$, it may have at most $N - m - 1$ parts, or $N - m$ if every triple is matched. `rmpToCip({ multisets:
// [S, T], groups }).parts` cuts groups of the form `[positions in S, positions in T]`.
//
// From `"mcip-kit"` your answer may use `ascending`, `greedy`, `range`, `rmpToCip`, `selectedValues`, `sum`.
//
// To check as you work: npx mcip grade --watch 05-matching-to-parts.ts
// For a hint: npx mcip exercises matching-to-parts --hint 1

import { type Multiset, type Part, range, rmpToCip } from "mcip-kit";

export function myMatchingParts(S: Multiset, T: Multiset, matched: number[]): Part[] {
  // YOUR CODE HERE
  throw new Error("Not answered yet");
}
