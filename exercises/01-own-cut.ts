// mcip-kit exercise: own-cut (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: Cut your own pair
//
// *Solve your own instance · warm-up · 2 points*
//
// You get two multisets $S$ and $T$ with equal sums. With pencil and paper, find a common integer partition
// of them that has as few parts as possible, and list its parts. Any with at most 12 parts earns a point.
//
// Fill in `studentId` and run the check to see your instance. Then write the answer out in full.
//
// To check as you work: npx mcip grade --watch 01-own-cut.ts
// For a hint: npx mcip exercises own-cut --hint 1

export const studentId = "";

export const myCommonParts: number[] = [
  // YOUR ANSWER HERE
];
