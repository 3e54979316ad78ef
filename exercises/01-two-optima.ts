// mcip-kit exercise: two-optima (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: An optimum that is not unique
//
// *Construct · warm-up · 2 points*
//
// We speak of "the" minimum common integer partition, but there can be several. Find multisets $S$ and $T$
// that have two minimum common partitions which differ as multisets of parts. Keep every list to 8 integers
// or fewer.
//
// Any example that meets these conditions will do. Search for one however you like, and then write it out.
//
// To check as you work: npx mcip grade --watch 01-two-optima.ts
// For a hint: npx mcip exercises two-optima --hint 1

/** The multisets S and T, as two lists. */
export const myTiedPair: number[][] = [
  // YOUR ANSWER HERE
];

/** Two minimum common partitions of them, each as a list of its parts. */
export const myTwoOptima: number[][] = [
  // YOUR ANSWER HERE
];
