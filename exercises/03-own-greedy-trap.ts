// mcip-kit exercise: own-greedy-trap (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: Make greedy look bad
//
// *Construct · medium · 3 points*
//
// Greedy never makes twice as many parts as the optimum (Lemma 2.3). How near can it come? You are given
// $S$, which you may put in any order, and choose a $T$ of at most 8 integers.
//
// 1. Suppose that it takes the integers in the order written, finishing each before it starts the next. Make
// it use at least $9/5$ times as many parts as the optimum.
// 2. Suppose instead that it always picks the largest remaining integer of each multiset, counting what is
// left of a cut integer. Make that use at least $4/3$ times as many.
//
// Fill in `studentId` and run the check to see your own values. Any example that meets the conditions will
// do. Search for one however you like, and then write it out.
//
// To check as you work: npx mcip grade --watch 03-own-greedy-trap.ts
// For a hint: npx mcip exercises own-greedy-trap --hint 1

export const studentId = "";

/** Your S and a T, in the order in which greedy will take their integers. */
export const myInOrderTrap: number[][] = [
  // YOUR ANSWER HERE
];

/** The same, for a greedy that always takes the largest remaining integer of each. */
export const myLargestTrap: number[][] = [
  // YOUR ANSWER HERE
];
