// mcip-kit exercise: stuck-packing (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: Get the local search stuck
//
// *Construct · hard · 4 points*
//
// A packing of basic related sets, $q_3$ of size 3 and $q_4$ of size 4, has weight $2q_3 + q_4$. The search
// stops when it cannot add a set, replace a four by a three, or replace a three by two threes.
//
// Give $S$ and $T$, with no common integer and at most 16 integers in all, and a packing at which the search
// stops although a heavier one exists. For full marks, make Lemma 4.1 tight: the best weight must equal
// $4(q_3 + q_4)$.
//
// Any example that meets these conditions will do. Search for one however you like, and then write it out.
//
// To check as you work: npx mcip grade --watch 06-stuck-packing.ts
// For a hint: npx mcip exercises stuck-packing --hint 1

/** S and T, as two lists. */
export const myStuckPair: number[][] = [
  // YOUR ANSWER HERE
];

/** The sets of the packing, each as [positions in S, positions in T], counted from 0. */
export const myStuckPacking: number[][][] = [
  // YOUR ANSWER HERE
];
