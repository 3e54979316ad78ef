// mcip-kit exercise: tight-bounds (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: Both bounds are tight
//
// *Construct · warm-up · 2 points*
//
// Lemmas 2.1 and 2.2 trap the optimum: $\max(|S|, |T|) \le |\mathrm{MCIP}(S, T)| \le |S| + |T| - 1$. Show
// that neither can be improved, by giving one pair that meets the lower bound and one that meets the upper.
//
// Each multiset must have 4 to 8 integers, and no integer may be in both $S$ and $T$.
//
// Any example that meets these conditions will do. Search for one however you like, and then write it out.
//
// To check as you work: npx mcip grade --watch 03-tight-bounds.ts
// For a hint: npx mcip exercises tight-bounds --hint 1

/** S and T, whose optimum is max(|S|, |T|). */
export const myLowPair: number[][] = [
  // YOUR ANSWER HERE
];

/** S and T, whose optimum is |S| + |T| − 1. */
export const myHighPair: number[][] = [
  // YOUR ANSWER HERE
];
