// mcip-kit exercise: own-tight-bounds (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: Both bounds are tight
//
// *Construct · warm-up · 2 points*
//
// Lemmas 2.1 and 2.2 trap the optimum: $\max(|S|, |T|) \le |\mathrm{MCIP}(S, T)| \le |S| + |T| - 1$. You are
// given $S$. Show that neither bound can be improved, by giving one $T$ that meets the lower bound and
// another that meets the upper.
//
// Each $T$ must have 3 to 8 integers, none of which is in $S$.
//
// Fill in `studentId` and run the check to see your own values. Any example that meets the conditions will
// do. Search for one however you like, and then write it out.
//
// To check as you work: npx mcip grade --watch 03-own-tight-bounds.ts
// For a hint: npx mcip exercises own-tight-bounds --hint 1

export const studentId = "";

/** Your S and a T, whose optimum is max(|S|, |T|). */
export const myOwnLowPair: number[][] = [
  // YOUR ANSWER HERE
];

/** Your S and a T, whose optimum is |S| + |T| − 1. */
export const myOwnHighPair: number[][] = [
  // YOUR ANSWER HERE
];
