// mcip-kit exercise: own-matching (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: Read the triples back
//
// *Solve your own instance · medium · 2 points*
//
// The map $f$ was applied to nine triples with $|X| = |Y| = |Z| = 4$, so $x_1, \dots, x_4$ became $4^1,
// \dots, 4^4$, the $y$'s became $4^5, \dots, 4^8$ and the $z$'s $4^9, \dots, 4^{12}$. Each triple became the
// sum of its three powers. The triples are lost, and you have only these sums, $S$.
//
// Recover the triples, and find a largest matching: as many as possible with no element in common. List
// their integers.
//
// Fill in `studentId` and run the check to see your instance. Then write the answer out in full.
//
// To check as you work: npx mcip grade --watch 05-own-matching.ts
// For a hint: npx mcip exercises own-matching --hint 1

export const studentId = "";

/** The integers of S whose triples form a largest matching. */
export const myMatchedIntegers: number[] = [
  // YOUR ANSWER HERE
];
