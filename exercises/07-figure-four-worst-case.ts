// mcip-kit exercise: figure-four-worst-case (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: Make Figure 4 look bad
//
// *Construct · hard · 3 points*
//
// For three multisets, Figure 4 is within $18/7 \approx 2.57$ of the optimum. It sets aside the integers
// common to all three, then lays each multiset's remaining integers end to end, in the order written, and
// cuts wherever any of them ends.
//
// Give three multisets and a common partition of at most 10 parts, such that Figure 4 makes at least twice
// as many parts as yours. For full marks it must make more than twice as many.
//
// Any example that meets these conditions will do. Search for one however you like, and then write it out.
//
// To check as you work: npx mcip grade --watch 07-figure-four-worst-case.ts
// For a hint: npx mcip exercises figure-four-worst-case --hint 1

/** Three multisets, in the order in which Figure 4 will take their integers. */
export const myFigureFourTrap: number[][] = [
  // YOUR ANSWER HERE
];

/** A common partition of them with far fewer parts. */
export const myFewParts: number[] = [
  // YOUR ANSWER HERE
];
