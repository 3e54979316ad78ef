import type { Multiset, Part } from "mcip-kit";

export function myEqualFirst(S: Multiset, T: Multiset): Part[] {
  // BEGIN SOLUTION
  const parts: Part[] = [];
  const [leftOfS, leftOfT] = [[...S], [...T]];
  const largest = (left: bigint[]): number => left.indexOf(left.reduce((a, b) => (a > b ? a : b)));
  while (leftOfS.some((value) => value > 0n)) {
    const equal = leftOfS.findIndex((value) => value > 0n && leftOfT.includes(value));
    const i = equal >= 0 ? equal : largest(leftOfS);
    const j = equal >= 0 ? leftOfT.indexOf(leftOfS[i]) : largest(leftOfT);
    const value = leftOfS[i] < leftOfT[j] ? leftOfS[i] : leftOfT[j];
    parts.push({ value, from: [i, j] });
    leftOfS[i] -= value;
    leftOfT[j] -= value;
  }
  return parts;
  // END SOLUTION
}

// BEGIN CHECKS
import type { Instance, Objection, Random } from "mcip-kit";
import { ascending, callCheck, defineExercise, partitionFault, sampleGroups, sampleInstance } from "mcip-kit";

/** With huge values and one group, nothing is equal until the last cut. */
function neverEqual(random: Random, size: number): Instance {
  return sampleGroups(random, [[size, size + 1]], 10n ** 20n);
}

function withCommonIntegers(random: Random, size: number): Instance {
  const small = random.bigint(1n, 5n);
  return sampleGroups(random, [[size, size]]).map((multiset) => random.shuffled([...multiset, small]));
}

/** The first cut leaves an amount that the other multiset has too, and that is not the largest. */
function equalAfterACut(random: Random): Instance {
  const [big, small, p, q] = [900n, 1n, 100n, 200n].map((least) => random.bigint(least, least + 90n));
  const sides = [random.shuffled([big + small, p, q]), random.shuffled([big, small, p + q])];
  return random.shuffled(sides);
}

/** Floating point would take these for equal. */
function nearlyEqual(random: Random): Instance {
  const huge = random.bigint(10n ** 20n, 10n ** 21n);
  return [random.shuffled([huge, huge + 5n, 4n]), random.shuffled([huge + 1n, huge + 2n, 6n])];
}

function judge(parts: Part[], ...multisets: Multiset[]): Objection {
  const fault = partitionFault({ multisets, parts });
  if (fault) return fault;
  const left = multisets.map((multiset) => [...multiset]);
  for (const [turn, { value, from }] of parts.entries()) {
    const [x, y] = from.map((at, side) => left[side][at]);
    const [mostOfS, mostOfT] = left.map((amounts) => amounts.toSorted(ascending).at(-1));
    const shared = left[0].find((amount) => amount > 0n && left[1].includes(amount));
    const cut = `Part ${turn + 1} is cut from the amounts ${x} and ${y}`;
    if (shared && x !== y) return `${cut}, although both multisets have ${shared} left.`;
    if (!shared && (x !== mostOfS || y !== mostOfT))
      return `${cut}, but the largest are ${mostOfS} and ${mostOfT}.`;
    if (value !== x && value !== y) return `${cut}, so it should be the smaller of them.`;
    from.forEach((at, side) => (left[side][at] -= value));
  }
}

const cutting = {
  points: 1,
  call: "myEqualFirst",
  returns: [{ value: "bigint", from: ["number"] }],
  judge,
} as const;

export default defineExercise({
  id: "equal-first",
  chapter: 3,
  kind: "implement",
  title: "A choosier greedy",
  difficulty: "warm-up",
  statement: String.raw`
Greedy may pick any amount that is left in $S$ and any that is left in $T$. A cut that uses up *both* saves a part, so
write a greedy with this rule:

1. If some amount is left in both multisets, pick such an equal pair.
2. Otherwise pick the largest amount that is left in each.

What a cut leaves of an integer counts as an amount like any other, and ties may go either way. Return the parts in the
order in which you cut them, as \`{ value, from: [i, j] }\` with positions in $S$ and $T$.
`,
  hints: [
    "Keep two lists of what is left, with 0 for an integer that is used up. Then positions never change.",
    "Pick afresh before every cut: a leftover may now be small, or equal to something on the other side.",
    "Two zeros are not an equal pair. And Math.max does not take bigints.",
  ],
  checks: [
    callCheck({
      ...cutting,
      title: "Picks the largest of what is left",
      generate: [neverEqual, nearlyEqual],
    }),
    callCheck({
      ...cutting,
      title: "Picks equal integers first",
      generate: [withCommonIntegers, (random, size) => sampleInstance(random, size)],
    }),
    callCheck({ ...cutting, title: "Notices when a cut makes two amounts equal", generate: equalAfterACut }),
  ],
});
