// mcip-kit exercise: verifier (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: Verify a common partition
//
// *Implement · warm-up · 3 points*
//
// Finding a small common partition is hard, but checking one is easy when each part says where it came from.
// A part is `{ value, from }`, where `from` has one entry for each of the $k$ multisets: the position (from
// 0) of the integer that the part was cut from. So `{ value: 3n, from: [0, 2] }` is a piece of both `S[0]`
// and `T[2]`.
//
// Return whether the parts are a common partition: every value is positive, every position exists, and every
// integer of every multiset is the sum of the parts cut from it.
//
// From `"mcip-kit"` your answer may use `ascending`, `range`, `sum`.
//
// To check as you work: npx mcip grade --watch 01-verifier.ts
// For a hint: npx mcip exercises verifier --hint 1

import type { Instance, Part } from "mcip-kit";

export function myVerifier(multisets: Instance, parts: Part[]): boolean {
  // YOUR CODE HERE
  throw new Error("Not answered yet");
}
