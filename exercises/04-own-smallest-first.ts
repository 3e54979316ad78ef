// mcip-kit exercise: own-smallest-first (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: Smallest first is not safe
//
// *Construct · hard · 4 points*
//
// Setting aside a group of size 2, a common integer, never costs anything (Lemma 2.9). It is tempting to go
// on: always set aside a smallest group, and solve the rest.
//
// You are given $S$. Find a $T$ of at most 8 integers for which that goes wrong: once a smallest group is
// set aside, the maximum number of groups is out of reach. For full marks it must go wrong whichever
// smallest group is chosen.
//
// Fill in `studentId` and run the check to see your own values. Any example that meets the conditions will
// do. Search for one however you like, and then write it out.
//
// To check as you work: npx mcip grade --watch 04-own-smallest-first.ts
// For a hint: npx mcip exercises own-smallest-first --hint 1

export const studentId = "";

/** Your S and a T, as two lists. */
export const myDecoyPair: number[][] = [
  // YOUR ANSWER HERE
];
