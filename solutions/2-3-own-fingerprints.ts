export const studentId = "";

/** For example: { partials: ["0101", "0011", "0110"], clones: 7 } */
export const myCompleteFingerprints: { partials: string[]; clones: number }[] = [
  // BEGIN SOLUTION
  // For the practice instance.
  { partials: ["0010", "0100", "0011"], clones: 49 },
  { partials: ["0010", "0100", "0111"], clones: 5 },
  { partials: ["0110", "0000", "0111"], clones: 21 },
  { partials: ["1011", "1111", "1001"], clones: 5 },
  { partials: ["1110", "1100", "1001"], clones: 4 },
  { partials: ["1100", "1100", "1000"], clones: 23 },
  { partials: ["1100", "1101", "1001"], clones: 15 },
  // END SOLUTION
];

// BEGIN CHECKS
import {
  type Objection,
  type Random,
  defineExercise,
  plantedInstance,
  range,
  referenceMcip,
  valueCheck,
} from "mcip-kit";

type Run = { partial: string; clones: number }[];
type Runs = Record<string, Run>;
type Answer = { myCompleteFingerprints: { partials: string[]; clones: number }[] };

/** For each value of the linking bit: the partial fingerprints in a run, and the fewest complete ones. */
const GROUPS = [
  { sizes: [2, 2, 2], parts: 3 },
  { sizes: [3, 3, 2], parts: 4 },
];
const FEWEST = 7;

function ownInstance(random: Random): Runs {
  const runs: Run[] = [[], [], []];
  for (const [link, group] of GROUPS.entries()) {
    let weights;
    do weights = plantedInstance({ ...group, maxValue: 30, seed: random.integer(0, 1e9) });
    while (referenceMcip(weights).parts.length < group.parts);
    for (const [run, multiset] of weights.entries()) {
      const bits = random.shuffled(range(8)).map((pattern) => pattern.toString(2).padStart(3, "0"));
      runs[run].push(...multiset.map((weight, at) => ({ partial: link + bits[at], clones: Number(weight) })));
    }
  }
  return { run1: runs[0], run2: runs[1], run3: runs[2] };
}

function inconsistent({ myCompleteFingerprints: complete }: Answer, runs: Runs): Objection {
  for (const { partials, clones } of complete) {
    if (partials.length !== 3)
      return "Each complete fingerprint needs one partial fingerprint from each run.";
    if (!Number.isInteger(clones) || clones < 1) return `${clones} is not a positive whole number of clones.`;
    if (partials.some((partial) => partial[0] !== partials[0][0])) {
      return `${partials.join(", ")} disagree on the linking probe.`;
    }
  }
  for (const [index, [name, run]] of Object.entries(runs).entries()) {
    const stray = complete.find(({ partials }) => !run.some(({ partial }) => partial === partials[index]));
    if (stray) return `${stray.partials[index]} was not seen in ${name}.`;
    for (const { partial, clones } of run) {
      const using = complete.filter(({ partials }) => partials[index] === partial);
      const total = using.reduce((count, each) => count + each.clones, 0);
      if (total !== clones)
        return `${name} saw ${partial} in ${clones} clones, but you account for ${total}.`;
    }
  }
}

const values = { myCompleteFingerprints: [{ partials: ["string"], clones: "number" }] } as const;

export default defineExercise({
  id: "own-fingerprints",
  chapter: 2,
  kind: "solve",
  title: "Assemble your own fingerprints",
  difficulty: "medium",
  statement: String.raw`
One library of clones was tested in three runs. Each run gives every clone a *partial fingerprint* of four bits,
but reports only how many clones showed each. The first bit comes from a linking probe that all the runs share, so
one clone has the same first bit in all three.

A *complete fingerprint* is one partial fingerprint from each run. Explain your three tables with as few complete
fingerprints as possible, and say how many clones have each.
`,
  hints: [
    "Sort the partial fingerprints by their first bit. The two groups are separate problems.",
    "Within a group, the clone counts of the three runs are three multisets with equal sums. A part is a complete fingerprint.",
    "One group needs three parts and the other four. The likely parts are the small counts and the differences between counts.",
  ],
  ownInstance,
  checks: [
    valueCheck({ title: "Explains every count in every run", points: 1, values, judge: inconsistent }),
    valueCheck({
      title: "Uses the fewest complete fingerprints",
      points: 2,
      values,
      judge(answer, runs: Runs): Objection {
        const count = answer.myCompleteFingerprints.length;
        return (
          inconsistent(answer, runs) ?? (count > FEWEST ? `That is ${count}, and fewer will do.` : undefined)
        );
      },
    }),
  ],
});
