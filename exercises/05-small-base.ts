// mcip-kit exercise: small-base (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: Why base 4?
//
// *Construct · hard · 3 points*
//
// Lemma 3.2 depends on this: if the integers of some triples add up to a sum of *distinct* elements of $T$
// (without $e$), then those triples are a matching. Suppose that $f$ used powers of $b$ in place of powers
// of 4, so that $x_i \mapsto b^i$, $y_j \mapsto b^{|X|+j}$ and $z_k \mapsto b^{|X|+|Y|+k}$.
//
// Find one instance of MAX 3DM-3 on which that claim is false for $b = 2$, and also for $b = 3$. Use at most
// 8 triples, with every element in one, two or three of them.
//
// Any example that meets these conditions will do. Search for one however you like, and then write it out.
//
// To check as you work: npx mcip grade --watch 05-small-base.ts
// For a hint: npx mcip exercises small-base --hint 1

/** Triples [i, j, k], which stand for (x_i, y_j, z_k), counted from 1. */
export const myCarryTriples: number[][] = [
  // YOUR ANSWER HERE
];
