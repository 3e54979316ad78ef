// mcip-kit exercise: own-groups (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: Group your own integers
//
// *Solve your own instance · medium · 3 points*
//
// Deal the 14 integers of your $S$ and $T$ into as many groups as possible, so that within each group those
// from $S$ and those from $T$ have equal sums. Every integer goes into exactly one group, uncut. By Lemma
// 2.6, each extra group is one part fewer in the minimum common partition.
//
// Fill in `studentId` and run the check to see your instance. Then write the answer out in full.
//
// To check as you work: npx mcip grade --watch 04-own-groups.ts
// For a hint: npx mcip exercises own-groups --hint 1

export const studentId = "";

/** Each group is [values from S, values from T], as in [[3, 3], [6]]. */
export const myGroups: number[][][] = [
  // YOUR ANSWER HERE
];
