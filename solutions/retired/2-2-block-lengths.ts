export function myStreakLengths(text: string): number[] {
  // BEGIN SOLUTION
  const duplicated = [...text].find((symbol, at) => text.indexOf(symbol) < at);
  const lengths: number[] = [];
  for (let at = 0; at < text.length; at++) {
    if (text[at] !== duplicated) continue;
    if (text[at - 1] === duplicated) lengths[lengths.length - 1]++;
    else lengths.push(1);
  }
  return lengths;
  // END SOLUTION
}

// BEGIN CHECKS
import { type Objection, type Random, callCheck, defineExercise, range } from "mcip-kit";

function textWith(random: Random, size: number, [duplicated, ...singletons]: string[]): [string] {
  const copies = range(size + 1).map(() => duplicated);
  return [random.shuffled([...copies, ...singletons.slice(0, random.integer(1, size))]).join("")];
}

function judge(lengths: number[], text: string): Objection {
  const duplicated = /(.).*\1/.exec(text)![1];
  const streaks = text.match(new RegExp(`${duplicated}+`, "g"))!;
  const expected = streaks.map(({ length }) => length);
  if (lengths.toSorted().join() !== expected.toSorted().join())
    return `The streaks are ${streaks.join(", ")}.`;
}

const measuring = { points: 1, call: "myStreakLengths", returns: ["number"], sizes: [1, 8], judge } as const;
const LETTERS = [..."abcdefghijk"];

export default defineExercise({
  id: "block-lengths",
  replacedBy: "strings-for-multisets",
  chapter: 2,
  kind: "implement",
  title: "From a string to a multiset",
  difficulty: "warm-up",
  statement: String.raw`
Think of a string as a genome in which exactly one gene has several copies: one letter is repeated, and every
other occurs once. A *streak* (the paper says *block*) is a stretch of the repeated letter that cannot be made longer.
The lengths of the streaks of two such strings are an instance of MCIP.

Find the repeated letter, and return the lengths of its streaks, in any order. For \`"xaaayzaawa"\` they are 3, 2 and 1.
`,
  hints: [
    "The repeated letter need not be the first one, and its copies need not be next to each other.",
    "A streak starts wherever the repeated letter follows something else. Remember the streak that ends the string.",
  ],
  checks: [
    callCheck({
      ...measuring,
      title: "Measures the streaks of the letter a",
      generate: (random, size) => textWith(random, size, LETTERS),
    }),
    callCheck({
      ...measuring,
      title: "Finds the repeated letter by itself",
      examples: [["abcb"]],
      generate: (random, size) => textWith(random, size, random.shuffled(LETTERS)),
    }),
  ],
});
