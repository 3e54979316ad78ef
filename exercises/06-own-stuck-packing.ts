// mcip-kit exercise: own-stuck-packing (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: Get the local search stuck
//
// *Construct · hard · 4 points*
//
// A packing of basic related sets, $q_3$ of size 3 and $q_4$ of size 4, has weight $2q_3 + q_4$. The search
// stops when it cannot add a set, replace a four by a three, or replace a three by two threes.
//
// You are given $S$. Find a $T$ of at most 10 integers, none of them in $S$, and a packing at which the
// search stops although a heavier one exists. For full marks, make Lemma 4.1 tight: the best weight must
// equal $4(q_3 + q_4)$.
//
// Fill in `studentId` and run the check to see your own values. Any example that meets the conditions will
// do. Search for one however you like, and then write it out.
//
// To check as you work: npx mcip grade --watch 06-own-stuck-packing.ts
// For a hint: npx mcip exercises own-stuck-packing --hint 1

export const studentId = "";

/** Your S and a T, as two lists. */
export const myOwnStuckPair: number[][] = [
  // YOUR ANSWER HERE
];

/** The sets of the packing, each as [positions in S, positions in T], counted from 0. */
export const myOwnPacking: number[][][] = [
  // YOUR ANSWER HERE
];
