// mcip-kit exercise: common-integer-trap (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: A new counterexample for three multisets
//
// *Construct · medium · 3 points*
//
// With two multisets, a common integer can safely be set aside as one part. With three that can fail: the
// paper's $\{6,5,1,4,2\}$, $\{6,5,1,3,3\}$, $\{6,4,2,3,3\}$ can be cut into 6 parts, but need 7 once the 6
// is set aside.
//
// Find an example of your own, which is not that one reordered or multiplied through, and give the smaller
// partition that proves it. Use at most 5 integers in a multiset, none above 100.
//
// Any example that meets these conditions will do. Search for one however you like, and then write it out.
//
// To check as you work: npx mcip grade --watch 04-common-integer-trap.ts
// For a hint: npx mcip exercises common-integer-trap --hint 1

/** Three multisets that share an integer. */
export const myThreeMultisets: number[][] = [
  // YOUR ANSWER HERE
];

/** A common partition of them that is smaller than any which sets the shared integer aside. */
export const myBetterParts: number[] = [
  // YOUR ANSWER HERE
];
