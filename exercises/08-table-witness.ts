// mcip-kit exercise: table-witness (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: Read the groups out of the table
//
// *Implement · medium · 4 points*
//
// The table says how many groups are possible, but not which. Get them out of it.
//
// Number the integers of $S$ from 0, and carry on through those of $T$, negated. A subset is a number whose
// bit $i$ says whether it holds integer $i$. You are given the finished table: `best[0]` is 0, and
// `best[subset]` is the largest entry for that subset less one integer, plus 1 if the subset adds up to 0.
//
// Return as many groups as the last entry promises, each as `[positions in S, positions in T]`. A search of
// your own can earn the first points, on up to 7 integers. For the rest there are up to 15, and you have
// only enough steps to follow the table.
//
// From `"mcip-kit"` your answer may use `ascending`, `range`, `sum`.
//
// To check as you work: npx mcip grade --watch 08-table-witness.ts
// For a hint: npx mcip exercises table-witness --hint 1

import { type Multiset, range, sum } from "mcip-kit";

export function myGroupsFromTable(S: Multiset, T: Multiset, best: number[]): number[][][] {
  // YOUR CODE HERE
  throw new Error("Not answered yet");
}
