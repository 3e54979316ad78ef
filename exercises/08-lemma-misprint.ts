// mcip-kit exercise: lemma-misprint (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: Catch a slip in Lemma 4.3
//
// *Construct · warm-up · 2 points*
//
// Let the local search pack $q_3$ sets of size 3 and $q_4$ of size 4. As printed, Lemma 4.3 says that the
// optimum has at most $|S| + |T| - q_3 - q_4 - 1$ parts: one part is saved on each packed set, and one more
// on the integers left over.
//
// Find $S$ and $T$, with no common integer and at most 16 integers in all, for which that is false. For the
// second point, both $q_3$ and $q_4$ must be at least 1.
//
// Any example that meets these conditions will do. Search for one however you like, and then write it out.
//
// To check as you work: npx mcip grade --watch 08-lemma-misprint.ts
// For a hint: npx mcip exercises lemma-misprint --hint 1

/** S and T, as two lists. */
export const myMisprintPair: number[][] = [
  // YOUR ANSWER HERE
];
