// mcip-kit exercise: smallest-first-fails (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: Smallest first is not safe
//
// *Construct · hard · 4 points*
//
// Setting aside a group of size 2, a common integer, never costs anything (Lemma 2.9). It is tempting to go
// on: always set aside a smallest group, and solve the rest.
//
// Find $S$ and $T$, with at most 14 integers in all, for which that goes wrong: once a smallest group is set
// aside, the maximum number of groups is out of reach. For full marks it must go wrong whichever smallest
// group is chosen.
//
// Any example that meets these conditions will do. Search for one however you like, and then write it out.
//
// To check as you work: npx mcip grade --watch 04-smallest-first-fails.ts
// For a hint: npx mcip exercises smallest-first-fails --hint 1

/** S and T, as two lists. */
export const mySmallestFirstTrap: number[][] = [
  // YOUR ANSWER HERE
];
