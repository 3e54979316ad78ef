// mcip-kit exercise: own-common-integer (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: A new counterexample for three multisets
//
// *Construct · medium · 3 points*
//
// With two multisets, a common integer can safely be set aside as one part. With three that can fail: the
// paper's $\{6,5,1,4,2\}$, $\{6,5,1,3,3\}$, $\{6,4,2,3,3\}$ can be cut into 6 parts, but need 7 once the 6
// is set aside.
//
// You are given $S_1$. Find two more multisets, of at most 5 integers each, with which it fails in the same
// way, and give the smaller partition that proves it.
//
// Fill in `studentId` and run the check to see your own values. Any example that meets the conditions will
// do. Search for one however you like, and then write it out.
//
// To check as you work: npx mcip grade --watch 04-own-common-integer.ts
// For a hint: npx mcip exercises own-common-integer --hint 1

export const studentId = "";

/** Your S1, and two more multisets that share an integer with it. */
export const myOwnThree: number[][] = [
  // YOUR ANSWER HERE
];

/** A common partition of them that is smaller than any which sets the shared integer aside. */
export const myOwnBetterParts: number[] = [
  // YOUR ANSWER HERE
];
