// mcip-kit exercise: greedy-worst-case (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: Make greedy look bad
//
// *Construct · medium · 3 points*
//
// Greedy never makes twice as many parts as the optimum (Lemma 2.3). How near can it come?
//
// 1. Suppose that it takes the integers in the order written, finishing each before it starts the next. Find
// a pair on which it makes at least $3/2$ times as many parts as the optimum; for another point, $9/5$
// times.
// 2. Suppose instead that it always picks the largest remaining integer of each multiset, counting what is
// left of a cut integer. Find a pair on which that makes at least $4/3$ times as many.
//
// Use at most 8 integers in a multiset.
//
// Any example that meets these conditions will do. Search for one however you like, and then write it out.
//
// To check as you work: npx mcip grade --watch 03-greedy-worst-case.ts
// For a hint: npx mcip exercises greedy-worst-case --hint 1

/** S and T, in the order in which greedy will take their integers. */
export const myGreedyTrap: number[][] = [
  // YOUR ANSWER HERE
];

/** The same, for a greedy that always takes the largest remaining integer of each. */
export const myLargestFirstTrap: number[][] = [
  // YOUR ANSWER HERE
];
