// mcip-kit exercise: packing-floor (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: A floor that you can trust
//
// *Implement · medium · 4 points*
//
// Lemma 4.2 says that $N$ integers, none of them in both multisets, need at least $\frac45 N - \frac15 W$
// parts, where $W$ is the weight $2q_3 + q_4$ of a *heaviest* packing. With Lemma 2.9 it gives a floor for
// any pair.
//
// Return that `weight`, for what remains once the common integers are set aside, and the highest whole
// `floor` that the two lemmas prove for the whole instance. `removeCommonIntegers(S, T)` gives `common` and
// the positions `rest`, and `packingCollection` lists the sets of an instance, of which there will be at
// most 10.
//
// From `"mcip-kit"` your answer may use `ascending`, `packingCollection`, `range`, `removeCommonIntegers`,
// `selectedValues`, `sum`.
//
// To check as you work: npx mcip grade --watch 06-packing-floor.ts
// For a hint: npx mcip exercises packing-floor --hint 1

import {
  type Multiset,
  type Selection,
  packingCollection,
  removeCommonIntegers,
  selectedValues,
} from "mcip-kit";

export function myPackingFloor(S: Multiset, T: Multiset): { weight: number; floor: number } {
  // YOUR CODE HERE
  throw new Error("Not answered yet");
}
