import { approximateSetPacking } from "../../approx/algorithms";
import { components } from "../../core/components";
import { type Instance, integerCount } from "../../core/instance";
import { rmpToCip } from "../../core/related-partition";
import { type Selection, selectedValues } from "../../core/selection";
import { unselected } from "../../approx/unselected";
import { optimalSetPacking } from "../../exact/packing/optimal-packing";
import { type Evidence, memoize } from "../evidence";
import { limitOf, withinLimits } from "../limit";
import { requirePacking, requireSound, soundPartition } from "../soundness";
import { MOST_INTEGERS_LISTED, PackingProblem } from "../stuck-packings";
import { groupsWitness } from "../witnesses";
import { sizeOf } from "./general";
import { smallestGroup } from "./groups";
import { minimumPartition, optimum } from "./optimum";
import {
  type Measure,
  type Quantities,
  bounded,
  counted,
  exactly,
  quantity,
  tally,
  total,
  withTextWitness,
} from "./quantity";

export type Sets = readonly Selection[];

const LOCAL = "the local search of §4 (approximateSetPacking)";
const BEST = "branch and bound (optimalSetPacking)";

export const packingProblem = memoize(({ multisets, size }) =>
  size <= MOST_INTEGERS_LISTED ? new PackingProblem(multisets) : undefined,
);

export const localPacking = memoize((evidence): Sets => {
  const { multisets, schedule } = evidence;
  const { sets } = approximateSetPacking(multisets, evidence.allowance());
  requirePacking(multisets, sets, LOCAL);
  const movable = schedule.crossChecks && packingProblem(evidence)?.isStuck(sets) === false;
  requireSound(movable && "A move still applies.", "The local search stopped too soon.");
  return sets;
});

export const bestPacking = memoize((evidence): Sets => {
  const { sets } = optimalSetPacking(evidence.multisets, evidence.allowance());
  requirePacking(evidence.multisets, sets, BEST);
  if (evidence.schedule.crossChecks) challengePacking(sets, localPacking(evidence));
  return sets;
});

export function weightOf(sets: Sets): number {
  return total(sets.map((set) => (integerCount(set) === 3 ? 2 : 1)));
}

export function challengePacking(best: Sets, rival: Sets): void {
  const fault = weightOf(rival) > weightOf(best) && `Another weighs ${weightOf(rival)}.`;
  requireSound(fault, `The best packing was said to weigh ${weightOf(best)}.`);
}

function setsOfSize(size: number, multisets: Instance, packing: Sets, method: string): Measure {
  const sets = packing.filter((set) => integerCount(set) === size);
  return exactly(sets.length, method, () => groupsWitness(multisets, sets));
}

/** q₃ and q₄ of some packing that no move improves. */
export function packingCounts(packing: (evidence: Evidence) => Sets, method: string): Quantities {
  return {
    q3: quantity("q₃", "q_3", "sets of size 3 in the packing found", (e) =>
      setsOfSize(3, e.multisets, packing(e), method),
    ),
    q4: quantity("q₄", "q_4", "sets of size 4 in the packing found", (e) =>
      setsOfSize(4, e.multisets, packing(e), method),
    ),
  };
}

function bestWeight(evidence: Evidence): Measure {
  const best = withinLimits(() => bestPacking(evidence));
  if (!(best instanceof Error))
    return exactly(weightOf(best), BEST, () => groupsWitness(evidence.multisets, best));
  return bounded({
    least: weightOf(localPacking(evidence)),
    most: Math.floor((2 * evidence.size) / 3),
    method: "at least the weight of the packing found, and at most 2/3 for each integer",
    limit: limitOf(best),
  });
}

/** The numbers of §4 that a conjecture may use too. */
export const PACKING: Quantities = {
  ...packingCounts(localPacking, LOCAL),
  q3star: quantity("q₃*", "q_3^*", "sets of size 3 in an optimal packing", (e) =>
    setsOfSize(3, e.multisets, bestPacking(e), BEST),
  ),
  q4star: quantity("q₄*", "q_4^*", "sets of size 4 in an optimal packing", (e) =>
    setsOfSize(4, e.multisets, bestPacking(e), BEST),
  ),
  bestWeight: quantity("(2q₃* + q₄*)", "(2q_3^* + q_4^*)", "the weight of an optimal packing", bestWeight),
  r: counted("r", "r", "1 if the packing found leaves an integer out, else 0", (e) =>
    Math.sign(e.size - total(localPacking(e).map(integerCount))),
  ),
};

/** The components of a minimum partition, and ⟨S3, T3⟩: the integers in those that are not of size 3 or 4. */
const optimumByComponent = memoize((evidence) => {
  const sets = components(minimumPartition(evidence)).map(({ positions }) => positions);
  const others = sets.filter((set) => ![3, 4].includes(integerCount(set)));
  const rest = selectedValues(
    evidence.multisets,
    [0, 1].map((side) => others.flatMap((set) => set[side])),
  );
  const whole = others.length === sets.length;
  return { sets, rest: whole ? evidence : others.length > 0 ? evidence.about(rest) : undefined };
});
const COMPONENTS = "the components of the minimum partition";

function sumOverComponents(term: (size: number) => number): (evidence: Evidence) => number {
  return (evidence) => total(optimumByComponent(evidence).sets.map((set) => term(integerCount(set))));
}

const cutByPacking = memoize((evidence) => {
  const { multisets } = evidence;
  const sets = localPacking(evidence);
  const rest = unselected(multisets, sets);
  const partition = rmpToCip({ multisets, groups: rest[0].length > 0 ? [...sets, rest] : sets });
  return sizeOf(soundPartition(multisets, partition, "rmpToCip"), "greedy inside each group (rmpToCip)");
});

/** The numbers that only the proofs of Lemmas 4.2 and 4.3 speak of. */
export const PACKING_PROOFS: Quantities = {
  pairs: tally(
    "pairs",
    "components of size 2 in a minimum partition",
    sumOverComponents((c) => Number(c === 2)),
  ),
  treeParts: counted(
    "Σ(c − 1)",
    "{\\textstyle\\sum}(c - 1)",
    "the sum over its components, each of c integers",
    sumOverComponents((c) => c - 1),
  ),
  brackets: counted(
    "Σ(5 − c)",
    "{\\textstyle\\sum}(5 - c)",
    "the fifths that they come in under budget",
    sumOverComponents((c) => 5 - c),
  ),
  smallWeight: counted(
    "w",
    "w",
    "the weight of the threes and fours among them",
    sumOverComponents((c) => (c === 3 || c === 4 ? 5 - c : 0)),
  ),
  cutByPacking: quantity(
    "p",
    "p",
    "the parts from cutting each packed set, and the rest, greedily",
    cutByPacking,
  ),
  q3prime: quantity("q₃′", "q_3'", "components of size 3", (e) =>
    setsOfSize(3, e.multisets, optimumByComponent(e).sets, COMPONENTS),
  ),
  q4prime: quantity("q₄′", "q_4'", "components of size 4", (e) =>
    setsOfSize(4, e.multisets, optimumByComponent(e).sets, COMPONENTS),
  ),
  MCIP3: quantity(
    "|MCIP(S₃,T₃)|",
    "|\\mathrm{MCIP}(S_3,T_3)|",
    "the optimum for the integers in the other components",
    (evidence) => {
      const { rest } = optimumByComponent(evidence);
      return rest ? withTextWitness(optimum(rest)) : exactly(0, "there are none");
    },
  ),
  c3: quantity("c₃", "c_3", "the size of a smallest related pair within ⟨S₃, T₃⟩", (evidence) => {
    const { rest } = optimumByComponent(evidence);
    return rest && withTextWitness(smallestGroup(rest));
  }),
};
