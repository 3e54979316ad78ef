import type { Multiset, Part } from "mcip-kit";

export function myGreedy(S: Multiset, T: Multiset): Part[] {
  // BEGIN SOLUTION
  const parts: Part[] = [];
  const [leftOfS, leftOfT] = [[...S], [...T]];
  let [i, j] = [0, 0];
  while (i < S.length) {
    const value = leftOfS[i] < leftOfT[j] ? leftOfS[i] : leftOfT[j];
    parts.push({ value, from: [i, j] });
    leftOfS[i] -= value;
    leftOfT[j] -= value;
    if (leftOfS[i] === 0n) i++;
    if (leftOfT[j] === 0n) j++;
  }
  return parts;
  // END SOLUTION
}

// BEGIN CHECKS
import { type Objection, callCheck, defineExercise, partitionFault, sampleInstance } from "mcip-kit";

const returns = [{ value: "bigint", from: ["number"] }] as const;

function invalid(parts: Part[], ...multisets: Multiset[]): Objection {
  return partitionFault({ multisets, parts });
}

function invalidOrLong(parts: Part[], ...[S, T]: Multiset[]): Objection {
  const most = S.length + T.length - 1;
  if (parts.length > most) return `That is ${parts.length} parts, but Lemma 2.2 promises at most ${most}.`;
  return invalid(parts, S, T);
}

export default defineExercise({
  id: "greedy",
  replacedBy: "equal-first",
  chapter: 3,
  kind: "implement",
  title: "Cut greedily",
  difficulty: "warm-up",
  statement: String.raw`
Implement greedy: take an integer from each of $S$ and $T$, cut the smaller amount off both as one part, and
carry on with what remains. You may choose the integers in any order.

Return the parts as objects \`{ value, from: [i, j] }\`, where $i$ and $j$ are the positions (from 0) in
$S$ and $T$ of the integers that the part was cut from. There must be at most $|S| + |T| - 1$ of them.
`,
  hints: [
    "Copy `S` and `T` into two lists that say how much of each integer is still uncut.",
    "Keep one position in each list. After a cut, move on in whichever list has reached 0: it may be both.",
  ],
  checks: [
    callCheck({
      title: "Gives a common partition",
      points: 1,
      call: "myGreedy",
      returns,
      generate: sampleInstance,
      judge: invalid,
    }),
    callCheck({
      title: "Uses at most |S| + |T| − 1 parts",
      points: 1,
      call: "myGreedy",
      returns,
      generate: sampleInstance,
      judge: invalidOrLong,
    }),
    callCheck({
      title: "Stays exact on huge integers",
      points: 1,
      call: "myGreedy",
      returns,
      generate: (random, size) => sampleInstance(random, size, { maxValue: 10n ** 20n }),
      cases: 6,
      judge: invalidOrLong,
    }),
  ],
});
