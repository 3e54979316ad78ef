// mcip-kit exercise: own-misprint (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: Catch a slip in Lemma 4.3
//
// *Construct · warm-up · 2 points*
//
// Let the local search pack $q_3$ sets of size 3 and $q_4$ of size 4. As printed, Lemma 4.3 says that the
// optimum has at most $|S| + |T| - q_3 - q_4 - 1$ parts: one part is saved on each packed set, and one more
// on the integers left over.
//
// You are given $S$. Find a $T$ of at most 10 integers, none of them in $S$, for which that is false. For
// the second point, both $q_3$ and $q_4$ must be at least 1.
//
// Fill in `studentId` and run the check to see your own values. Any example that meets the conditions will
// do. Search for one however you like, and then write it out.
//
// To check as you work: npx mcip grade --watch 08-own-misprint.ts
// For a hint: npx mcip exercises own-misprint --hint 1

export const studentId = "";

/** Your S and a T, as two lists. */
export const myOwnMisprintPair: number[][] = [
  // YOUR ANSWER HERE
];
