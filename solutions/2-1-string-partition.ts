export function myCommonPieces(first: string, second: string): string[] {
  // BEGIN SOLUTION
  if (first === "") return [];
  let best: string[] | undefined;
  for (let length = 1; length <= first.length; length++) {
    const piece = first.slice(0, length);
    for (let at = second.indexOf(piece); at >= 0; at = second.indexOf(piece, at + 1)) {
      // A mark takes the piece's place, so that its two neighbours do not become adjacent.
      const rest = myCommonPieces(first.slice(length), `${second.slice(0, at)}|${second.slice(at + length)}`);
      if (!best || rest.length + 1 < best.length) best = [piece, ...rest];
    }
  }
  return best!;
  // END SOLUTION
}

// BEGIN CHECKS
import { type Objection, type Random, callCheck, defineExercise, range } from "mcip-kit";

function anagrams(random: Random, size: number): [string, string] {
  const letters = range(size).map(() => random.pick([..."aabbc"]));
  return [letters.join(""), random.shuffled(letters).join("")];
}

/** The first three defeat taking the longest piece first, from anywhere, and the others its first occurrence. */
const TRAPS = ["cacaacb caacacb", "baababb babaabb", "bcaacba acbcbaa", "abbcaba abcbaab", "bcacabb aabcbcb"];

function disguised(trap: string) {
  return (random: Random): [string, string] => {
    const letters = random.shuffled([..."abc"]);
    const [first, second] = trap.replace(/\w/g, (letter) => letters["abc".indexOf(letter)]).split(" ");
    return random.fraction() < 0.5 ? [first, second] : [second, first];
  };
}

function spells(pieces: string[], text: string): boolean {
  if (pieces.length === 0) return text === "";
  return [...new Set(pieces)].some(
    (piece) =>
      text.startsWith(piece) && spells(pieces.toSpliced(pieces.indexOf(piece), 1), text.slice(piece.length)),
  );
}

function notCommon(pieces: string[], ...texts: [string, string]): Objection {
  if (pieces.includes("")) return "A piece may not be empty.";
  const missed = texts.find((text) => pieces.length > text.length || !spells(pieces, text));
  if (missed !== undefined) return `No order of these pieces spells "${missed}".`;
}

function notFewest(pieces: string[], first: string, second: string): Objection {
  // Each bit says whether to cut after one letter of the first string.
  const better = range(2 ** (first.length - 1))
    .map((cuts) =>
      [...first]
        .map((letter, at) => (cuts & (1 << at) ? `${letter} ` : letter))
        .join("")
        .split(" "),
    )
    .find((other) => other.length < pieces.length && spells(other, second));
  return better && `Fewer pieces will do, such as ${better.join(", ")}.`;
}

const cutting = {
  call: "myCommonPieces",
  returns: ["string"],
  generate: anagrams,
  sizes: [1, 7],
  steps: 5_000_000,
  unlucky: true,
} as const;

export default defineExercise({
  id: "string-partition",
  chapter: 2,
  kind: "implement",
  title: "The string problem that started it",
  difficulty: "medium",
  statement: String.raw`
Two strings have the same letters, in different orders. Cut the first into as few pieces as possible, so that the
pieces can be reordered to spell the second. This is *minimum common string partition*: \`"aaabbbccc"\` and
\`"bbbaaaccc"\` need three pieces.

Return the pieces, in any order. The strings have at most 7 letters, so you can afford to try everything.
`,
  hints: [
    "Taking the longest common piece first is not always best.",
    "The first piece is some prefix of the first string, and it sits somewhere in the second. Try each, and recurse.",
    "When you take a piece out of the second string, leave a mark in the gap, or its neighbours will seem adjacent.",
  ],
  checks: [
    callCheck({ ...cutting, title: "The pieces spell both strings", points: 1, judge: notCommon }),
    callCheck({
      ...cutting,
      title: "There are as few as possible",
      points: 3,
      examples: [
        ["abc", "bac"],
        ["abac", "acab"],
        ["abaaa", "baaaa"],
        ["aaaba", "aabaa"],
        ["aabab", "abaab"],
        ["bcaab", "abbca"],
      ],
      generate: [...TRAPS.map(disguised), anagrams, anagrams, anagrams],
      cases: 8,
      judge: (pieces, first, second) => notCommon(pieces, first, second) ?? notFewest(pieces, first, second),
    }),
  ],
});
