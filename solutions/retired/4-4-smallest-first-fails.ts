/** S and T, as two lists. */
export const mySmallestFirstTrap: number[][] = [
  // BEGIN SOLUTION
  [92, 103, 132, 20, 74, 115],
  [45, 150, 99, 53, 150, 39],
  // END SOLUTION
];

// BEGIN CHECKS
import type { Instance, Objection, Selection } from "mcip-kit";
import {
  defineExercise,
  integerCount,
  relatedSubmultisets,
  selectedValues,
  solve,
  valueCheck,
} from "mcip-kit";

/** By Lemma 2.6. */
function mostGroups(instance: Instance): number {
  return instance[0].length === 0 ? 0 : integerCount(instance) - solve(instance).parts.length;
}

function harmless(instance: Instance, which: "some" | "every"): Objection {
  if (instance.length !== 2 || integerCount(instance) > 14)
    return "Give two multisets with at most 14 integers in all.";
  const pairs = relatedSubmultisets(instance);
  const smallest = pairs.filter((pair) => integerCount(pair) === integerCount(pairs[0]));
  const most = mostGroups(instance);
  const isSafe = (pair: Selection): boolean =>
    1 + mostGroups(instance.map((multiset, side) => multiset.filter((_, at) => !pair[side].includes(at)))) ===
    most;
  const safe = smallest.find(isSafe);
  if (!safe || (which === "some" && !smallest.every(isSafe))) return undefined;
  const [inS, inT] = selectedValues(instance, safe).map((side) => side.join(", "));
  const others = which === "some" ? " The same goes for every other smallest pair." : "";
  return `After the smallest pair {${inS}}, {${inT}} one can still reach the best number of groups, ${most}.${others}`;
}

const values = { mySmallestFirstTrap: [["bigint"]] } as const;

export default defineExercise({
  id: "smallest-first-fails",
  replacedBy: "own-smallest-first",
  chapter: 4,
  kind: "construct",
  title: "Smallest first is not safe",
  difficulty: "hard",
  statement: String.raw`
Setting aside a group of size 2, a common integer, never costs anything (Lemma 2.9). It is tempting to go on:
always set aside a smallest group, and solve the rest.

Find $S$ and $T$, with at most 14 integers in all, for which that goes wrong: once a smallest group is set aside,
the maximum number of groups is out of reach. For full marks it must go wrong whichever smallest group is chosen.
`,
  hints: [
    "Start from the groups that you want in the optimum, then plant a decoy that takes an integer from each of them.",
    "Spoiling two groups costs nothing, because what is left of them is a group again. Spoil three.",
    "Take three groups of size 4 and one decoy a = b + c across them. Large, irregular values avoid other coincidences.",
  ],
  checks: [
    valueCheck({
      title: "Some smallest pair is a mistake",
      points: 2,
      values,
      judge: ({ mySmallestFirstTrap }) => harmless(mySmallestFirstTrap, "some"),
    }),
    valueCheck({
      title: "Every smallest pair is a mistake",
      points: 2,
      values,
      judge: ({ mySmallestFirstTrap }) => harmless(mySmallestFirstTrap, "every"),
    }),
  ],
});
