// mcip-kit exercise: own-figure-four-trap (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: Make Figure 4 look bad
//
// *Construct · hard · 3 points*
//
// For three multisets, Figure 4 is within $18/7 \approx 2.57$ of the optimum. It sets aside the integers
// common to all three, then lays each multiset's remaining integers end to end, in the order written, and
// cuts wherever any of them ends.
//
// You are given $S_1$, which you may put in any order. Give two more multisets and a common partition of at
// most 10 parts, such that Figure 4 makes at least twice as many parts as yours. For full marks it must make
// more than twice as many.
//
// Fill in `studentId` and run the check to see your own values. Any example that meets the conditions will
// do. Search for one however you like, and then write it out.
//
// To check as you work: npx mcip grade --watch 07-own-figure-four-trap.ts
// For a hint: npx mcip exercises own-figure-four-trap --hint 1

export const studentId = "";

/** Your S1 and two more multisets, in the order in which Figure 4 will take their integers. */
export const myOwnTrap: number[][] = [
  // YOUR ANSWER HERE
];

/** A common partition of them with far fewer parts. */
export const myOwnFewParts: number[] = [
  // YOUR ANSWER HERE
];
