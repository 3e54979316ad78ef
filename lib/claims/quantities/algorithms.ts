// The algorithms' own results. A lemma about an algorithm is checked on these, and not only on the optimum.
import { fiveFourths, greedy, kGreedy, kImproved, pairAndMerge } from "../../approx/algorithms";
import type { PickOptions } from "../../approx/pick-rules";
import type { CommonPartition } from "../../core/common-partition";
import type { Instance } from "../../core/instance";
import { range } from "../../core/integers";
import { type Evidence, memoize } from "../evidence";
import { soundPartition } from "../soundness";
import { type PartitionMeasure, sizeOf } from "./general";
import { type Quantities, type Quantity, quantity, tally } from "./quantity";

type Run = (evidence: Evidence) => PartitionMeasure;

function runOf(name: string, algorithm: (evidence: Evidence) => CommonPartition): Run {
  return memoize((evidence) => sizeOf(soundPartition(evidence.multisets, algorithm(evidence), name), name));
}

const figure1 = runOf("Figure 1, taking the integers in order", ({ multisets }) => greedy(multisets));
const figure3 = runOf("Figure 3, taking the integers in order", ({ multisets }) => kGreedy(multisets));
export const greedyRun: Run = (evidence) => (evidence.multisets.length === 2 ? figure1 : figure3)(evidence);
export const fiveFourthsRun = runOf("Figure 2", (each) => fiveFourths(each.multisets, each.allowance()));
export const improvedRun = runOf("Figure 4", ({ multisets }) => kImproved(multisets));
export const pairAndMergeRun = runOf("pairAndMerge", (each) =>
  pairAndMerge(each.multisets, each.allowance()),
);

const RULES = ["in-order", "largest", "smallest", "largest-smallest", "closest", "random"] as const;
const ORDERS = ["threes-first", "fours-first", "random"] as const;
/** Naming a rule runs the plain code, which is slow on more than this. */
const MOST_INTEGERS = { picking: 100, packing: 30 };

/** The paper lets its algorithms choose freely, so each claim must also hold for the worst of several choices. */
function worstChoice<Choice extends string>(
  { text, latex }: Quantity,
  choices: readonly Choice[],
  mostIntegers: number,
  algorithm: (multisets: Instance, choice: Choice) => CommonPartition,
): Quantity {
  const worst = memoize(({ multisets, size }) => {
    if (size > mostIntegers) return undefined;
    const runs = choices.map((choice) => {
      const method = `the choice "${choice}", the worst of ${choices.join(", ")}`;
      return sizeOf(
        soundPartition(multisets, algorithm(multisets, choice), `the choice "${choice}"`),
        method,
      );
    });
    return runs.reduce((a, b) => (b.most > a.most ? b : a));
  });
  const meaning = `the most parts that it cuts in ${choices.length} ways of making its free choices`;
  return quantity(`worst ${text}`, `\\text{worst }${latex}`, meaning, worst);
}

function worstRule(
  of: Quantity,
  algorithm: (multisets: Instance, options: PickOptions) => CommonPartition,
): Quantity {
  return worstChoice(of, RULES, MOST_INTEGERS.picking, (multisets, rule) => algorithm(multisets, { rule }));
}

export const GREEDY = quantity(
  "|greedy|",
  "|\\text{greedy}|",
  "the parts that the greedy algorithm cuts",
  greedyRun,
);
export const FIGURE_2 = quantity(
  "|Fig2|",
  "|\\text{Fig. 2}|",
  "the parts that the 5/4 algorithm cuts",
  fiveFourthsRun,
);
const FIGURE_3 = quantity(
  "|Fig3|",
  "|\\text{Fig. 3}|",
  "the parts that greedy cuts, a multiset at a time",
  figure3,
);
export const FIGURE_4 = quantity(
  "|Fig4|",
  "|\\text{Fig. 4}|",
  "the parts that the improved algorithm cuts",
  improvedRun,
);

/** For each of greedy's cuts, how many integers it uses up. */
const usedUp = memoize((evidence): number[] => {
  const left = evidence.multisets.map((multiset) => [...multiset]);
  return greedyRun(evidence).partition.parts.map(
    ({ value, from }) => from.filter((position, side) => (left[side][position] -= value) === 0n).length,
  );
});

export const FIGURE_1_PROOFS: Quantities = {
  worstGreedy: worstRule(GREEDY, (multisets, options) => greedy(multisets, options)),
  idleCuts: tally(
    "idle cuts",
    "greedy's cuts that use up no integer",
    (e) => usedUp(e).filter((count) => count === 0).length,
  ),
  lastCut: tally("last cut", "the integers that greedy's last cut uses up", (e) => usedUp(e).at(-1)),
};

export const FIGURE_2_PROOFS: Quantities = {
  worstFiveFourths: worstChoice(FIGURE_2, ORDERS, MOST_INTEGERS.packing, (multisets, order) =>
    fiveFourths(multisets, { order }),
  ),
};

/** Each of the k rounds is run afresh, so the work grows with k times the size. */
const MOST_WORK_FOR_ROUNDS = 10_000;

const costlyRounds = memoize(({ multisets, size }): number | undefined => {
  if (multisets.length * size > MOST_WORK_FOR_ROUNDS) return undefined;
  const sizes = range(multisets.length).map((last) =>
    last === 0 ? multisets[0].length : kGreedy(multisets.slice(0, last + 1)).parts.length,
  );
  return sizes.filter((parts, round) => round > 0 && parts >= sizes[round - 1] + multisets[round].length)
    .length;
});

export const FIGURE_3_PROOFS: Quantities = {
  greedy: FIGURE_3,
  worstGreedy: worstRule(FIGURE_3, (multisets, options) => kGreedy(multisets, options)),
  costlyRounds: tally(
    "costly rounds",
    "the multisets after the first that add as many parts as they have integers",
    costlyRounds,
  ),
};

export const FIGURE_4_PROOFS: Quantities = {
  worstImproved: worstRule(FIGURE_4, (multisets, options) => kImproved(multisets, options)),
};
