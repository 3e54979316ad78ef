import { type Multiset, type Part, range, rmpToCip } from "mcip-kit";

export function myMatchingParts(S: Multiset, T: Multiset, matched: number[]): Part[] {
  // BEGIN SOLUTION
  const groups = matched.map((triple) => {
    // Read from the right, the digit for 4^1 belongs to position 0 of T.
    const digits = [...(S[triple] / 4n).toString(4)].reverse();
    return [[triple], range(digits.length).filter((at) => digits[at] === "1")];
  });
  const rest = [S, T].map(({ length }, side) =>
    range(length).filter((at) => !groups.some((group) => group[side].includes(at))),
  );
  if (rest[0].length > 0) groups.push(rest);
  return [...rmpToCip({ multisets: [S, T], groups }).parts];
  // END SOLUTION
}

// BEGIN CHECKS
import type { Objection, Random } from "mcip-kit";
import {
  callCheck,
  defineExercise,
  maximumMatching,
  partitionFault,
  randomTriples,
  reduceTriples,
} from "mcip-kit";

type Input = [S: Multiset, T: Multiset, matched: number[]];

/** A largest matching, less `dropped` triples, among `extra` more triples than a side has elements. */
function drawn(extra: number, dropped: number) {
  return (random: Random, size: number): Input => {
    const triples = randomTriples({
      sizes: [size, size, size],
      count: size + extra,
      seed: random.integer(0, 1e9),
    });
    const [S, T] = reduceTriples(triples).multisets;
    const matched = maximumMatching(triples).map((triple) => triples.map(String).indexOf(String(triple)));
    return [S, T, random.shuffled(matched).slice(dropped)];
  };
}

function judge(parts: Part[], ...[S, T, matched]: Input): Objection {
  const fault = partitionFault({ multisets: [S, T], parts });
  if (fault) return fault;
  for (const triple of matched) {
    const own = parts.filter(({ from }) => from[0] === triple);
    if (own.length !== 3 || own.some(({ value, from }) => value !== T[from[1]])) {
      return `The triple at position ${triple} is matched, so its parts should be three whole integers of T.`;
    }
  }
  const most = S.length + T.length - matched.length - (matched.length < S.length ? 1 : 0);
  if (parts.length > most) return `That is ${parts.length} parts, but this matching leads to ${most}.`;
}

const cutting = {
  points: 1,
  call: "myMatchingParts",
  returns: [{ value: "bigint", from: ["number"] }],
  cases: 6,
  judge,
} as const;

export default defineExercise({
  id: "matching-to-parts",
  chapter: 5,
  kind: "implement",
  title: "From a matching to few parts",
  difficulty: "medium",
  statement: String.raw`
The map $g$ turns few parts into a large matching, and Lemma 3.3 needs the way back as well. You are given an instance made by
$f$: $T$ is $4^1, 4^2, \dots$ and then $e$, unless that was 0, and each integer of $S$ is a triple. The triples at the
positions \`matched\` of $S$ have no element in common.

Return a common partition that cuts each of those $m$ triples into its three elements. With $N = |S| + |T|$, it may have at most
$N - m - 1$ parts, or $N - m$ if every triple is matched. \`rmpToCip({ multisets: [S, T], groups }).parts\` cuts groups of
the form \`[positions in S, positions in T]\`.
`,
  hints: [
    "A triple's digits in base 4 say which elements it holds. Together with them it is a group.",
    "Whatever is left, e included, has equal sums too. That is one more group, unless it is empty.",
    "Past 26 elements these integers do not fit in a number. Bigints have &, / and toString(4).",
  ],
  checks: [
    callCheck({
      ...cutting,
      title: "Saves a part for each matched triple",
      // Two triples share x1, so e is 4, and looks like one more element of the matched triple.
      examples: [[[276n, 1092n], [4n, 16n, 64n, 256n, 1024n, 4n], [0]]],
      generate: [drawn(2, 0), drawn(2, 1)],
      sizes: [3, 5],
    }),
    callCheck({
      ...cutting,
      title: "Handles all the triples matched, and none",
      generate: [drawn(0, 0), drawn(0, 1), drawn(1, 9), drawn(1, 0)],
      sizes: [2, 4],
      cases: 8,
    }),
    callCheck({
      ...cutting,
      title: "Stays exact past 2^53",
      generate: drawn(4, 0),
      sizes: [11, 12],
      cases: 2,
    }),
  ],
  helpers: ["greedy", "selectedValues"],
});
