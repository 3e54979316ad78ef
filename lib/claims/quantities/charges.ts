import { approximateSetPacking } from "../../approx/algorithms";
import { charges, meet } from "../../approx/charges";
import { Budget } from "../../core/budget";
import { integerCount } from "../../core/instance";
import { range } from "../../core/integers";
import { Random } from "../../core/random";
import { selectedValues } from "../../core/selection";
import type { Case } from "../claim";
import { type Evidence, memoize } from "../evidence";
import { withinLimits } from "../limit";
import { requirePacking } from "../soundness";
import {
  type Sets,
  bestPacking,
  challengePacking,
  localPacking,
  packingCounts,
  packingProblem,
} from "./packing";
import { type Quantities, counted, tally, total } from "./quantity";

const SHUFFLES = { count: 8, mostIntegers: 200 };

/** For each best set: its size, and the found sets that it meets. */
function meetings(best: Sets, found: Sets): { size: number; met: Sets }[] {
  return best.map((set) => ({ size: integerCount(set), met: found.filter((other) => meet(set, other)) }));
}

/** What each found set is charged in all. */
function loads(best: Sets, found: Sets): number[] {
  const received = found.map(() => 0);
  for (const { to, amount } of charges(best, found)) received[to] += amount;
  return received;
}

/** The numbers of the proof of Lemma 4.1, for one packing that no move improves. */
function chargeQuantities(packing: (evidence: Evidence) => Sets): Quantities {
  const met = memoize((e) => meetings(bestPacking(e), packing(e)));
  const charged = memoize((e) => loads(bestPacking(e), packing(e)));
  const bestSets = (size: number, test: (met: number) => boolean) => (e: Evidence) =>
    met(e).filter((set) => set.size === size && test(set.met.length)).length;
  const mostOn = (size: number) => (e: Evidence) => {
    const ofSize = charged(e).filter((_, index) => integerCount(packing(e)[index]) === size);
    return ofSize.length > 0 ? Math.max(...ofSize) : undefined;
  };
  return {
    unblocked: tally(
      "unblocked",
      "best sets that meet no set found",
      (e) => met(e).filter((set) => set.met.length === 0).length,
    ),
    charges: tally("charges", "all that the best sets charge the sets found", (e) => total(charged(e))),
    onAFour: tally("on a four", "the most that one found four is charged", mostOn(4)),
    onAThree: tally("on a three", "the most that one found three is charged", mostOn(3)),
    met3: counted(
      "Σq₃ⱼ*",
      "{\\textstyle\\sum_j} q_{3,j}^*",
      "optimal sets of size 3 that meet a set found",
      bestSets(3, (count) => count > 0),
    ),
    met4: counted(
      "Σq₄ⱼ*",
      "{\\textstyle\\sum_j} q_{4,j}^*",
      "optimal sets of size 4 that meet a set found",
      bestSets(4, (count) => count > 0),
    ),
    metOnce: counted(
      "q₃₁*",
      "q_{3,1}^*",
      "optimal sets of size 3 that meet just one set found",
      bestSets(3, (count) => count === 1),
    ),
    meetings: counted(
      "Σj·qᵢⱼ*",
      "{\\textstyle\\sum_{i,j}} j\\,q_{i,j}^*",
      "pairs of an optimal set and a set found that meet",
      (e) => total(met(e).map((set) => set.met.length)),
    ),
  };
}

/** Past the size at which the sets can be listed, the kit's search is run on the integers in other orders. */
function fromShuffles(evidence: Evidence): Sets[] {
  const { multisets, size } = evidence;
  const random = new Random(1);
  return range(size <= SHUFFLES.mostIntegers ? SHUFFLES.count : 0).map(() => {
    const order = multisets.map(({ length }) => random.shuffled(range(length)));
    const sets = approximateSetPacking(selectedValues(multisets, order), evidence.allowance()).sets.map(
      (set) => set.map((positions, side) => positions.map((position) => order[side][position])),
    );
    requirePacking(multisets, sets, "the local search");
    return sets;
  });
}

const stuckPackings = memoize((evidence): { packings: Sets[]; description: string } => {
  const listed = packingProblem(evidence)?.stuckPackings(new Budget(evidence.allowance()));
  const packings = listed?.packings ?? fromShuffles(evidence);
  const { length } = packings;
  if (!listed?.complete) return { packings, description: `${length} stuck packings from random starts` };
  return { packings, description: length === 1 ? "the only stuck packing" : `all ${length} stuck packings` };
});

/**
 * The kit's own packing, and the worst of many others. If the one with the fewest sets meets the bound, all do;
 * if the one with the heaviest charge is within 4, all are.
 */
export const anyStuckPacking = memoize((evidence): Case[] => {
  const own = { label: "the kit's packing", quantities: chargeQuantities(localPacking) };
  const others = withinLimits(() => stuckPackings(evidence));
  if (others instanceof Error || others.packings.length === 0) return [own];
  const { packings, description } = others;
  const best = withinLimits(() => bestPacking(evidence));
  const worst = (badness: (sets: Sets) => number): Sets =>
    packings.map((sets) => ({ sets, score: badness(sets) })).reduce((a, b) => (b.score > a.score ? b : a))
      .sets;
  const caseOf = (label: string, sets: Sets): Case => ({
    label: packings.length === 1 ? description : `${label} of ${description}`,
    quantities: {
      ...packingCounts(() => sets, "a packing that no move improves"),
      ...chargeQuantities(() => sets),
    },
  });
  const fewest = worst((sets) => -sets.length);
  if (best instanceof Error) return [own, caseOf("the smallest", fewest)];
  for (const sets of packings) challengePacking(best, sets);
  const load = (sets: Sets): number => Math.max(0, ...loads(best, sets));
  const heaviest = worst(load);
  return [
    own,
    caseOf("the smallest", fewest),
    ...(load(heaviest) > load(fewest) ? [caseOf("the most charged", heaviest)] : []),
  ];
});
