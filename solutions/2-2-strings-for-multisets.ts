import type { Multiset } from "mcip-kit";

export function myStrings(S: Multiset, T: Multiset): string[] {
  // BEGIN SOLUTION
  const [gapsOfS, gapsOfT] = ["bcdef".slice(0, S.length - 1), "vwxyz".slice(0, T.length - 1)];
  const streaks = (multiset: Multiset, gaps: string): string =>
    multiset.map((length, at) => "a".repeat(Number(length)) + gaps.charAt(at)).join("");
  // Each string parks the other's separators behind a letter of its own, where they touch no streak.
  return [`${streaks(S, gapsOfS)}G${gapsOfT}H`, `${streaks(T, gapsOfT)}H${gapsOfS}G`];
  // END SOLUTION
}

// BEGIN CHECKS
import type { Instance, Objection, Random } from "mcip-kit";
import { callCheck, defineExercise, range, sameMultiset, uniformInstance } from "mcip-kit";

function sized(shape: (size: number) => number[]) {
  return (random: Random, size: number): Instance =>
    uniformInstance({ sizes: shape(size), maxValue: 9, seed: random.integer(0, 1e9) });
}

function wrongStreaks(texts: string[], ...multisets: Multiset[]): Objection {
  if (texts.length !== 2) return "Give two strings.";
  for (const [side, text] of texts.entries()) {
    const lengths = (text.match(/a+/g) ?? []).map(({ length }) => BigInt(length));
    if (!sameMultiset(lengths, multisets[side])) {
      return `The streaks of "${text}" are {${lengths.join(", ")}}, which is not ${"ST"[side]}.`;
    }
    const others = [...text.replaceAll("a", "")];
    if (new Set(others).size < others.length) return `In "${text}", a is not the only repeated letter.`;
  }
  const [first, second] = texts.map((text) => [...text].sort().join(""));
  if (first !== second) return "The two strings do not have the same letters.";
}

function sharedNeighbours([first, second]: string[]): Objection {
  const letters = [...first];
  const pairs = range(letters.length - 1).map((at) => letters[at] + letters[at + 1]);
  const shared = pairs.find((pair) => pair !== "aa" && second.includes(pair));
  return shared && `Both strings hold "${shared}", so those two letters could share a block.`;
}

const spelling = {
  call: "myStrings",
  returns: ["string"],
  examples: [
    [[2n], [2n]],
    [range(6).map(() => 2n), [1n, 1n, 1n, 3n, 3n, 3n]],
  ] as Instance[],
  generate: [sized((size) => [size, size]), sized((size) => [1, size]), sized((size) => [size, 2])],
} as const;

export default defineExercise({
  id: "strings-for-multisets",
  chapter: 2,
  kind: "implement",
  title: "From multisets back to strings",
  difficulty: "medium",
  statement: String.raw`
Two strings in which only \`a\` is repeated give an instance of MCIP: the lengths of their streaks of \`a\`. Go the other
way. Return two strings with the same letters, whose streaks are $S$ and $T$ and whose other letters occur once each.
Each multiset has at most 6 integers, and you may use any letters.

For full marks, no two neighbouring letters of the first string, other than \`aa\`, may be neighbours in the same order in
the second. Then every single letter is a block by itself, and cutting the strings is exactly as hard as cutting the integers.
`,
  hints: [
    "The strings need different numbers of separators. A letter that separates nothing can wait at the end.",
    "A letter that touches a streak in one string should not touch one in the other. Give each string separators of its own.",
    "The first letter of those that wait touches the last streak. Add two more letters, one to stand there in each string.",
  ],
  checks: [
    callCheck({ ...spelling, title: "Has the right streaks and letters", points: 1, judge: wrongStreaks }),
    callCheck({
      ...spelling,
      title: "Lets no single letter join a block",
      points: 2,
      judge: (texts, ...multisets) => wrongStreaks(texts, ...multisets) ?? sharedNeighbours(texts),
    }),
  ],
});
