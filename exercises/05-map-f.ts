// mcip-kit exercise: map-f (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: The map f: from triples to integers
//
// *Implement · medium · 3 points*
//
// You are given `sizes`, which are $|X|$, $|Y|$ and $|Z|$, and a list of triples. The triple `[i, j, k]` is
// $(x_i, y_j, z_k)$, counted from 1, and every element is in at least one triple. Give each element a power
// of 4:
//
// $$x_i \mapsto 4^i, \qquad y_j \mapsto 4^{|X|+j}, \qquad z_k \mapsto 4^{|X|+|Y|+k}.$$
//
// Return $S$, which has for each triple the sum of its three powers, and $T$, which has each element's power
// and one more integer $e$ that makes the two sums equal. A multiset holds only positive integers, so leave
// $e$ out if it is 0.
//
// From `"mcip-kit"` your answer may use `ascending`, `range`, `sum`.
//
// To check as you work: npx mcip grade --watch 05-map-f.ts
// For a hint: npx mcip exercises map-f --hint 1

import { range, sum } from "mcip-kit";

export function myMapF(sizes: number[], triples: number[][]): { S: bigint[]; T: bigint[] } {
  // YOUR CODE HERE
  throw new Error("Not answered yet");
}
