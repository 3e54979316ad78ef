// mcip-kit exercise: own-carries (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: Why base 4?
//
// *Construct · hard · 3 points*
//
// Lemma 3.2 depends on this: if the integers of some triples add up to a sum of *distinct* elements, then
// those triples are a matching of just those elements. Suppose that $f$ used powers of $b$ in place of
// powers of 4. With 12 elements on each side, $x_i \mapsto b^i$, $y_j \mapsto b^{12+j}$ and $z_k \mapsto
// b^{24+k}$.
//
// You are given some elements for $b = 2$, and some for $b = 3$. No matching covers them, since the sides
// have unequal numbers. For each base, find different triples whose integers add up to those of your
// elements all the same. Use at most 8 triples, with no element in more than three.
//
// Fill in `studentId` and run the check to see your own values. Any example that meets the conditions will
// do. Search for one however you like, and then write it out.
//
// To check as you work: npx mcip grade --watch 05-own-carries.ts
// For a hint: npx mcip exercises own-carries --hint 1

export const studentId = "";

/** Triples [i, j, k], which stand for (x_i, y_j, z_k), that pass for the elements baseTwo. */
export const myBaseTwoTriples: number[][] = [
  // YOUR ANSWER HERE
];

/** The same, for the elements baseThree. */
export const myBaseThreeTriples: number[][] = [
  // YOUR ANSWER HERE
];
