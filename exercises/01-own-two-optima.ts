// mcip-kit exercise: own-two-optima (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: An optimum that is not unique
//
// *Construct · warm-up · 2 points*
//
// We speak of "the" minimum common integer partition, but there can be several. You are given $S$. Find a
// $T$ such that the pair has two minimum common partitions which differ as multisets of parts. Keep every
// list to 8 integers or fewer.
//
// Fill in `studentId` and run the check to see your own values. Any example that meets the conditions will
// do. Search for one however you like, and then write it out.
//
// To check as you work: npx mcip grade --watch 01-own-two-optima.ts
// For a hint: npx mcip exercises own-two-optima --hint 1

export const studentId = "";

/** Your S and a T, as two lists. */
export const myOwnTiedPair: number[][] = [
  // YOUR ANSWER HERE
];

/** Two minimum common partitions of them, each as a list of its parts. */
export const myOwnOptima: number[][] = [
  // YOUR ANSWER HERE
];
