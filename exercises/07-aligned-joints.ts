// mcip-kit exercise: aligned-joints (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: Line up a joint
//
// *Implement · medium · 3 points*
//
// Figure 3 lays each multiset's integers end to end, and cuts wherever any row has a *joint* between two
// integers. So the order matters: if all $k$ rows have a joint at the same place, it makes $k - 1$ fewer
// parts than Lemma 5.1 allows.
//
// Return an order for each multiset, as a list of all its positions, in which the rows have such a joint. If
// no orders do, return `undefined`. The first points need three multisets of up to 4 integers. For the last,
// cope with five of up to 9.
//
// From `"mcip-kit"` your answer may use `ascending`, `range`, `sum`.
//
// To check as you work: npx mcip grade --watch 07-aligned-joints.ts
// For a hint: npx mcip exercises aligned-joints --hint 1

import { type Instance, range, sum } from "mcip-kit";

export function myAlignedOrders(multisets: Instance): number[][] | undefined {
  // YOUR CODE HERE
  throw new Error("Not answered yet");
}
