// mcip-kit exercise: settle-debts (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: Settle up in the fewest transfers
//
// *Implement · medium · 3 points*
//
// After a trip, person $i$ has a balance of `balances[i]` cents: positive if they are owed money, negative
// if they owe it, and possibly 0. The balances add up to 0. Return transfers that bring every balance to 0,
// and as few as possible.
//
// This is MCIP in disguise, so you need no search of your own: `referenceMcip(S, T)` returns a minimum
// common partition `{ parts }`. There are at most 7 people.
//
// From `"mcip-kit"` your answer may use `ascending`, `range`, `referenceMcip`, `sum`.
//
// To check as you work: npx mcip grade --watch 08-settle-debts.ts
// For a hint: npx mcip exercises settle-debts --hint 1

import { range, referenceMcip } from "mcip-kit";

export function myTransfers(balances: bigint[]): { payer: number; payee: number; cents: bigint }[] {
  // YOUR CODE HERE
  throw new Error("Not answered yet");
}
