// mcip-kit exercise: own-fingerprints (format 1). Keep this line: it tells the grader what the file answers.
//
// Exercise: Assemble your own fingerprints
//
// *Solve your own instance · medium · 3 points*
//
// One library of clones was tested in three runs. Each run gives every clone a *partial fingerprint* of four
// bits, but reports only how many clones showed each. The first bit comes from a linking probe that all the
// runs share, so one clone has the same first bit in all three.
//
// A *complete fingerprint* is one partial fingerprint from each run. Explain your three tables with as few
// complete fingerprints as possible, and say how many clones have each.
//
// Fill in `studentId` and run the check to see your instance. Then write the answer out in full.
//
// To check as you work: npx mcip grade --watch 02-own-fingerprints.ts
// For a hint: npx mcip exercises own-fingerprints --hint 1

export const studentId = "";

/** For example: { partials: ["0101", "0011", "0110"], clones: 7 } */
export const myCompleteFingerprints: { partials: string[]; clones: number }[] = [
  // YOUR ANSWER HERE
];
