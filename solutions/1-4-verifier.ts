import type { Instance, Part } from "mcip-kit";

export function myVerifier(multisets: Instance, parts: Part[]): boolean {
  // BEGIN SOLUTION
  const left = multisets.map((multiset) => [...multiset]);
  for (const { value, from } of parts) {
    if (value <= 0n) return false;
    for (const [side, position] of from.entries()) {
      if (left[side][position] === undefined) return false;
      left[side][position] -= value;
    }
  }
  return left.flat().every((value) => value === 0n);
  // END SOLUTION
}

// BEGIN CHECKS
import type { Objection, Random } from "mcip-kit";
import { callCheck, defineExercise, kGreedy, partitionFault, range, sampleGroups } from "mcip-kit";

type Damage = (part: Part, side: number, multisets: Instance, random: Random) => Part[];
type Maker = (random: Random, size: number) => [Instance, Part[]];

const unharmed: Damage = (part) => [part];
const splitInTwo: Damage = ({ value, from }) =>
  value > 1n ? [1n, value - 1n].map((piece) => ({ value: piece, from })) : [{ value, from }];
const dropped: Damage = () => [];
const enlarged: Damage = ({ value, from }) => [{ value: value + 1n, from }];
const moved: Damage = ({ value, from }, side, multisets) => [
  { value, from: from.with(side, (from[side] + 1) % multisets[side].length) },
];
const withZero: Damage = (part) => [part, { value: 0n, from: part.from }];
const withNegative: Damage = ({ value, from }) => [value + 1n, -1n].map((piece) => ({ value: piece, from }));
const outside: Damage = (part, side, multisets, random) => [
  part,
  { value: 1n, from: multisets.map(({ length }) => random.pick([-1, length + side])) },
];

const beyond: Damage = ({ value, from }, side, multisets) => [
  { value, from: from.with(side, from[side] - multisets[side].length) },
];

/** Draws a true common partition, and does one of these things to one of its parts. */
function damaged(k: number, damages: Damage[], maxValue = 8n): Maker[] {
  return damages.map((damage, turn) => (random: Random, size: number): [Instance, Part[]] => {
    const multisets = sampleGroups(
      random,
      range(size).map(() => range(k).map(() => random.integer(1, 2))),
      maxValue,
    );
    const [part, ...others] = random.shuffled(kGreedy(multisets).parts);
    const side = turn % k;
    return [multisets, random.shuffled([...others, ...damage(part, side, multisets, random)])];
  });
}

function judge(verdict: boolean, multisets: Instance, parts: Part[]): Objection {
  const fault = partitionFault({ multisets, parts });
  if (verdict && fault) return `This is not a common partition. ${fault}`;
  if (!verdict && !fault) return "This is a common partition: every integer is the sum of its parts.";
}

const verifying = {
  points: 1,
  call: "myVerifier",
  returns: "boolean",
  sizes: [1, 3],
  cases: 20,
  judge,
} as const;

export default defineExercise({
  id: "verifier",
  chapter: 1,
  kind: "implement",
  title: "Verify a common partition",
  difficulty: "warm-up",
  statement: String.raw`
Finding a small common partition is hard, but checking one is easy when each part says where it came from. A part
is \`{ value, from }\`, where \`from\` has one entry for each of the $k$ multisets: the position (from 0) of the
integer that the part was cut from. So \`{ value: 3n, from: [0, 2] }\` is a piece of both \`S[0]\` and \`T[2]\`.

Return whether the parts are a common partition: every value is positive, every position exists, and every integer
of every multiset is the sum of the parts cut from it.
`,
  hints: [
    "Equal totals are not enough. Keep a running sum for each integer of each multiset.",
    "A part of 0, or parts of 4 and −1, can leave all the sums right. Test each value and position as you meet it.",
  ],
  checks: [
    callCheck({
      ...verifying,
      title: "Adds up the parts of each integer",
      generate: [
        ...damaged(2, [unharmed, splitInTwo, dropped, enlarged, moved, moved]),
        ...damaged(2, [enlarged], 10n ** 20n),
      ],
    }),
    callCheck({
      ...verifying,
      title: "Refuses impossible values and positions",
      generate: damaged(2, [unharmed, withZero, withNegative, outside, beyond, beyond]),
    }),
    callCheck({
      ...verifying,
      title: "Works for more than two multisets",
      generate: [...damaged(3, [unharmed, moved, moved]), ...damaged(4, [moved, unharmed, moved, moved])],
    }),
  ],
});
