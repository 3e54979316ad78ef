import { type SetPacking, approximateSetPacking } from "../../approx/algorithms";
import { components } from "../../core/components";
import { type Selection, selectedValues } from "../../core/selection";
import { integerCount } from "../../core/instance";
import { type Evidence, fact, limitOf, withinLimits } from "../evidence";
import { optimalSetPacking } from "../../exact/packing/optimal-packing";
import { groupsWitness } from "../witnesses";
import { minimumPartition, optimum, smallestRelatedPair } from "./optimum";
import { type Measure, type Quantities, counted, exactly, quantity, withTextWitness } from "./quantity";

const localPacking = fact((evidence) => approximateSetPacking(evidence.multisets, evidence.allowance(0.25)));
const bestPacking = fact((evidence) => optimalSetPacking(evidence.multisets, evidence.allowance(0.2)));
const LOCAL = "the local search of §4 (approximateSetPacking)";
const BEST = "branch and bound (optimalSetPacking)";

function setsOfSize(size: number, packing: Pick<SetPacking, "multisets" | "sets">, method: string): Measure {
  const sets = packing.sets.filter((set) => integerCount(set) === size);
  return exactly(sets.length, method, () => groupsWitness(packing.multisets, sets));
}

function bestWeight(evidence: Evidence): Measure {
  const best = withinLimits(() => bestPacking(evidence));
  if (!(best instanceof Error)) {
    return exactly(2 * best.q3 + best.q4, BEST, () => groupsWitness(best.multisets, best.sets));
  }
  const { q3, q4 } = localPacking(evidence);
  return {
    least: 2 * q3 + q4,
    most: Math.floor((2 * evidence.size) / 3),
    method: "at least the weight of the packing found, and at most 2/3 for each integer",
    limit: limitOf(best, evidence),
  };
}

/** For each set of the optimal packing: its size, and how many sets of the local packing it meets. */
const meetings = fact((evidence) => {
  const best = bestPacking(evidence);
  const meet = (a: Selection, b: Selection): boolean =>
    a.some((positions, side) => positions.some((position) => b[side].includes(position)));
  return best.sets.map((set) => ({
    size: integerCount(set),
    met: localPacking(evidence).sets.filter((other) => meet(set, other)).length,
  }));
});

function countOptimalSets(size: number, test: (met: number) => boolean): (evidence: Evidence) => number {
  return (evidence) => meetings(evidence).filter((set) => set.size === size && test(set.met)).length;
}

/** The components of a minimum partition, and ⟨S3, T3⟩: the integers in those that are not of size 3 or 4. */
const optimumByComponent = fact((evidence) => {
  const { multisets } = evidence;
  const sets = components(minimumPartition(evidence)).map(({ positions }) => positions);
  const others = sets.filter((set) => ![3, 4].includes(integerCount(set)));
  const rest = selectedValues(
    multisets,
    [0, 1].map((side) => others.flatMap((set) => set[side])),
  );
  const whole = others.length === sets.length;
  return { multisets, sets, rest: whole ? evidence : others.length > 0 ? evidence.about(rest) : undefined };
});
const COMPONENTS = "the components of the minimum partition";

/** The numbers of §4 that a conjecture may use too. */
export const PACKING: Quantities = {
  q3: quantity("q₃", "q_3", "sets of size 3 in the packing found", (e) =>
    setsOfSize(3, localPacking(e), LOCAL),
  ),
  q4: quantity("q₄", "q_4", "sets of size 4 in the packing found", (e) =>
    setsOfSize(4, localPacking(e), LOCAL),
  ),
  q3star: quantity("q₃*", "q_3^*", "sets of size 3 in an optimal packing", (e) =>
    setsOfSize(3, bestPacking(e), BEST),
  ),
  q4star: quantity("q₄*", "q_4^*", "sets of size 4 in an optimal packing", (e) =>
    setsOfSize(4, bestPacking(e), BEST),
  ),
  bestWeight: quantity("(2q₃* + q₄*)", "(2q_3^* + q_4^*)", "the weight of an optimal packing", bestWeight),
  r: counted("r", "r", "1 if the packing found leaves an integer out, else 0", (e) =>
    Math.sign(localPacking(e).rest[0].length),
  ),
};

/** The numbers that only the proofs of §4 speak of. */
export const PACKING_PROOFS: Quantities = {
  met3: counted(
    "Σq₃ⱼ*",
    "{\\textstyle\\sum_j} q_{3,j}^*",
    "optimal sets of size 3 that meet a set found",
    countOptimalSets(3, (met) => met > 0),
  ),
  met4: counted(
    "Σq₄ⱼ*",
    "{\\textstyle\\sum_j} q_{4,j}^*",
    "optimal sets of size 4 that meet a set found",
    countOptimalSets(4, (met) => met > 0),
  ),
  metOnce: counted(
    "q₃₁*",
    "q_{3,1}^*",
    "optimal sets of size 3 that meet just one set found",
    countOptimalSets(3, (met) => met === 1),
  ),
  meetings: counted(
    "Σj·qᵢⱼ*",
    "{\\textstyle\\sum_{i,j}} j\\,q_{i,j}^*",
    "pairs of an optimal set and a set found that meet",
    (e) => meetings(e).reduce((total, { met }) => total + met, 0),
  ),
  q3prime: quantity("q₃′", "q_3'", "components of size 3", (e) =>
    setsOfSize(3, optimumByComponent(e), COMPONENTS),
  ),
  q4prime: quantity("q₄′", "q_4'", "components of size 4", (e) =>
    setsOfSize(4, optimumByComponent(e), COMPONENTS),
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
    if (!rest) return undefined;
    const pair = smallestRelatedPair(rest);
    return exactly(integerCount(pair), "adding up every subset", () => ({
      text: groupsWitness(rest.multisets, [pair]).text,
    }));
  }),
};
