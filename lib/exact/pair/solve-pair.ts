import { fastFiveFourths } from "../../approx/fast/five-fourths";
import { type Budget, OutOfTime } from "../../core/budget";
import type { Part } from "../../core/common-partition";
import { cutInOrder } from "../../core/cut-in-order";
import { integerCount } from "../../core/instance";
import { range } from "../../core/integers";
import { Effort } from "../effort";
import {
  type BoundedPartition,
  DEFAULT_MEMORY_LIMIT,
  type LowerBound,
  type Pair,
  longestMultisetBound,
} from "../solution";
import { Bounds } from "./bounds";
import { Portfolio } from "./portfolio";
import { Schedule } from "./schedule";
import { type Tally, tallyUp, toGroups, toParts } from "./tally";

export interface PairLimits {
  /** In megabytes. */
  readonly memoryLimit?: number;
  /**
   * Stops after about this many steps (some 2·10^8 a second). Unlike the clock, it stops at the same place in every
   * run. Such a search is taken to be part of a larger one: it skips the 5/4 algorithm and leaves the status alone.
   */
  readonly stepLimit?: number;
}

/** Most small instances are settled within these rounds, sooner than the 5/4 algorithm could start. */
const ROUNDS_BEFORE_FIVE_FOURTHS = 2;

/** The best common partition of two multisets found within the limits. It never throws `OutOfTime`. */
export function solvePair(multisets: Pair, budget: Budget, limits: PairLimits = {}): BoundedPartition {
  const reached = search(multisets, budget, limits);
  if (reached) return { multisets, parts: bestParts(reached), ...boundOf(reached) };
  const parts = cutInOrder(multisets, [range(multisets[0].length), range(multisets[1].length)]);
  return { multisets, parts, ...longestMultisetBound(multisets) };
}

/** The bound of `solvePair`, without the cost of building its parts. */
export function pairLowerBound(multisets: Pair, budget: Budget, limits: PairLimits = {}): LowerBound {
  const reached = search(multisets, budget, limits);
  return reached ? boundOf(reached) : longestMultisetBound(multisets);
}

interface Reached {
  readonly tally: Tally;
  readonly bounds: Bounds;
  readonly fiveFourths?: readonly Part[];
}

/** Undefined if the limits did not even allow counting the integers. */
function search(
  multisets: Pair,
  budget: Budget,
  { memoryLimit, stepLimit }: PairLimits,
): Reached | undefined {
  // Half, because a table that is done with stays in memory until it is collected.
  const effort = new Effort(budget, { bytes: ((memoryLimit ?? DEFAULT_MEMORY_LIMIT) * 2 ** 20) / 2 });
  const standalone = stepLimit === undefined;
  let reached: Reached | undefined;
  try {
    effort.within(stepLimit ?? Infinity, () => {
      const tally = tallyUp(multisets, effort);
      const uncancelled = integerCount(multisets) - tally.commonCount;
      const bounds = new Bounds(tally.pool, ({ incumbent, upperBound }) => {
        if (standalone)
          budget.status = `between ${uncancelled - upperBound} and ${uncancelled - incumbent.length} parts`;
      });
      reached = { tally, bounds };
      const portfolio = new Portfolio(tally.pool, bounds, effort);
      const schedule = new Schedule(portfolio.techniques(), bounds, effort);
      for (let round = 0; !bounds.closed; round++) {
        if (standalone && round === ROUNDS_BEFORE_FIVE_FOURTHS) {
          const { parts } = fastFiveFourths(multisets, budget);
          reached = { tally, bounds, fiveFourths: parts };
          budget.check();
          portfolio.seedGroups = toGroups(tally, parts);
          bounds.offer(portfolio.seedGroups);
        }
        schedule.playRound();
      }
    });
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
  }
  return reached;
}

/** The time may have run out before the 5/4 algorithm's parts were turned into groups. */
function bestParts({ tally, bounds: { incumbent: groups }, fiveFourths }: Reached): readonly Part[] {
  const size = integerCount(tally.multisets) - tally.commonCount - groups.length;
  return fiveFourths && fiveFourths.length <= size ? fiveFourths : toParts(tally, groups);
}

/** Lemma 2.6: the optimum is the number of integers less the most groups that they can form. */
function boundOf({
  tally: { multisets, commonCount },
  bounds: { upperBound: most, reason },
}: Reached): LowerBound {
  const count = integerCount(multisets);
  const lowerBound = count - commonCount - most;
  if (most === 0) return longestMultisetBound(multisets);
  const groups = `form at most ${most} ${most === 1 ? "group" : "groups"} with equal sums, since ${reason}`;
  const pairs = `${commonCount} ${commonCount === 1 ? "pair" : "pairs"} of equal integers`;
  const proof =
    commonCount === 0
      ? `The ${count} integers ${groups}. By Lemma 2.6 that leaves ${count} − ${most} = ${lowerBound} parts or more.`
      : `Setting aside ${pairs} costs nothing (Lemma 2.9). The other ${count - 2 * commonCount} integers ${groups}. ` +
        `By Lemma 2.6 that leaves ${count} − ${commonCount} − ${most} = ${lowerBound} parts or more.`;
  return { lowerBound, proof };
}
