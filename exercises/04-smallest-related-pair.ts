// mcip-kit exercise: smallest-related-pair (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: The smallest group
//
// *Implement · medium · 3 points*
//
// A *group* (a pair of related submultisets) is a nonempty selection from $S$ and one from $T$ with equal
// sums. Its size is the number of integers in both together. If the smallest group has size $c$, then the
// optimum has at least $\frac{c-1}{c}(|S| + |T|)$ parts (Lemma 2.8).
//
// Return a smallest group, as `[positions in S, positions in T]`. It may be the whole instance. For the last
// point, cope with 11 integers in each multiset: that is four million pairs of selections, too many to try.
//
// From `"mcip-kit"` your answer may use `ascending`, `range`, `sum`.
//
// To check as you work: npx mcip grade --watch 04-smallest-related-pair.ts
// For a hint: npx mcip exercises smallest-related-pair --hint 1

import { type Multiset, range, sum } from "mcip-kit";

export function mySmallestRelated(S: Multiset, T: Multiset): number[][] {
  // YOUR CODE HERE
  throw new Error("Not answered yet");
}
