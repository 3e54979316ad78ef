export const studentId = "";

/** The integers of S whose triples form a largest matching. */
export const myMatchedIntegers: number[] = [
  // BEGIN SOLUTION
  // For the practice instance.
  1052676, 4195392, 16793616, 327936,
  // END SOLUTION
];

// BEGIN CHECKS
import type { Multiset, Objection, Random } from "mcip-kit";
import { defineExercise, maximumMatching, randomTriples, range, reduceTriples, valueCheck } from "mcip-kit";

const SIDE = 4;

function ownInstance(random: Random): { S: Multiset } {
  for (;;) {
    const triples = randomTriples({ sizes: [SIDE, SIDE, SIDE], count: 9, seed: random.integer(0, 1e9) });
    if (maximumMatching(triples).length === SIDE)
      return { S: random.shuffled(reduceTriples(triples).multisets[0]) };
  }
}

function smallerThan(least: number) {
  return (
    { myMatchedIntegers: chosen }: { myMatchedIntegers: bigint[] },
    { S }: { S: Multiset },
  ): Objection => {
    const stray = chosen.find((value) => !S.includes(value));
    if (stray !== undefined) return `${stray} is not in S.`;
    for (const at of range(3 * SIDE)) {
      const [first, second] = chosen.filter((value) => value & (4n ** BigInt(at + 1)));
      if (second) return `${first} and ${second} share ${"xyz"[Math.floor(at / SIDE)]}${(at % SIDE) + 1}.`;
    }
    if (chosen.length < least) return "This is a matching, but there is a larger one.";
  };
}

const values = { myMatchedIntegers: ["bigint"] } as const;

export default defineExercise({
  id: "own-matching",
  chapter: 5,
  kind: "solve",
  title: "Read the triples back",
  difficulty: "medium",
  statement: String.raw`
The map $f$ was applied to nine triples with $|X| = |Y| = |Z| = 4$, so $x_1, \dots, x_4$ became $4^1, \dots, 4^4$, the
$y$'s became $4^5, \dots, 4^8$ and the $z$'s $4^9, \dots, 4^{12}$. Each triple became the sum of its three powers. The
triples are lost, and you have only these sums, $S$.

Recover the triples, and find a largest matching: as many as possible with no element in common. List their integers.
`,
  hints: [
    "`value.toString(4)` writes an integer in base 4. Each of these has exactly three digits 1.",
    "Triples are disjoint exactly when their sum has no base-4 digit above 1.",
    "There is a matching that covers every element. Start from an element that is in the fewest triples.",
  ],
  ownInstance,
  checks: [
    valueCheck({
      title: "Is a matching of at least three triples",
      points: 1,
      values,
      judge: smallerThan(3),
    }),
    valueCheck({ title: "Is a largest matching", points: 1, values, judge: smallerThan(SIDE) }),
  ],
});
