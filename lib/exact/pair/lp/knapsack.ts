import type { Effort } from "../../effort";
import { type Group, type Pool, kindsOf } from "../pool";

/** Some copies of one kind, taken together or not at all. */
interface Bundle {
  readonly kind: number;
  readonly copies: number;
  readonly sum: number;
}

/** For each sum, the lowest cost at which one side can make it, or the ceiling if that is lower. */
interface SideTable {
  readonly costs: Float64Array;
  /** Every sum above this costs the ceiling or more. */
  readonly reach: number;
  integersFor(sum: number): number[];
}

const LARGEST_SUM = 2 ** 22;
const MOST_GROUPS = 40;

export function suitsKnapsack(pool: Pool): boolean {
  return largestSumNeeded(pool, sidesOf(pool)) <= LARGEST_SUM;
}

/**
 * Some of the groups of any size that cost less than `ceiling`, cheapest first, and the lowest cost of all (or the
 * ceiling, if there is none). A knapsack table for each side (Bellman, 1957) finds them in time proportional to the
 * values, so this is for small values. A negative price, which can only be a rounding error, counts as 0.
 */
export function cheapestGroups(
  pool: Pool,
  prices: Float64Array,
  ceiling: number,
  effort: Effort,
): { lowestCost: number; groups: Group[] } {
  const sides = sidesOf(pool);
  const largestSum = largestSumNeeded(pool, sides);
  if (largestSum > LARGEST_SUM) effort.giveUp();
  const tableOf = (side: number[], most: number): SideTable =>
    fillTable(bundlesOf(pool, side, most), prices, most, ceiling, effort);
  const ofS = tableOf(sides[0], largestSum);
  const ofT = tableOf(sides[1], ofS.reach);

  const costAt = (sum: number): number => ofS.costs[sum] + ofT.costs[sum];
  const cheapSums: number[] = [];
  let lowestCost = ceiling;
  for (let sum = 1; sum <= ofT.reach; sum++) {
    lowestCost = Math.min(lowestCost, costAt(sum));
    if (costAt(sum) < ceiling) cheapSums.push(sum);
  }
  effort.spend(ofT.reach + 30 * cheapSums.length);
  const groups = cheapSums
    .sort((a, b) => costAt(a) - costAt(b))
    .slice(0, MOST_GROUPS)
    .map((sum) => [...ofS.integersFor(sum), ...ofT.integersFor(sum)]);
  return { lowestCost, groups };
}

function sidesOf(pool: Pool): number[][] {
  const kinds = kindsOf(pool);
  return [kinds.filter((kind) => kind < pool.kindsInS), kinds.filter((kind) => kind >= pool.kindsInS)];
}

/**
 * Only groups that hold no smaller group matter, and their sides sum to at most a·b, where a and b are the largest
 * values in S and in T. To see why, add up such a group, taking from S whenever the running total is 0 or less.
 * No total occurs twice, and only b of them lie in (−b, 0], so at most b integers come from S.
 */
function largestSumNeeded({ values, counts }: Pool, sides: number[][]): number {
  const [a, b] = sides.map((side) =>
    side.reduce((most, kind) => Math.max(most, Math.abs(Number(values[kind]))), 0),
  );
  const total = sides[0].reduce((sum, kind) => sum + counts[kind] * Number(values[kind]), 0);
  return Math.min(total, a * b);
}

/** Bundles of 1, 2, 4, … copies can make up every count. */
function bundlesOf({ values, counts }: Pool, side: number[], largestSum: number): Bundle[] {
  const bundles: Bundle[] = [];
  for (const kind of side) {
    const value = Math.abs(Number(values[kind]));
    let left = Math.min(counts[kind], Math.floor(largestSum / value));
    for (let size = 1; left > 0; size *= 2) {
      const copies = Math.min(size, left);
      bundles.push({ kind, copies, sum: copies * value });
      left -= copies;
    }
  }
  return bundles;
}

function fillTable(
  bundles: Bundle[],
  prices: Float64Array,
  largestSum: number,
  ceiling: number,
  effort: Effort,
): SideTable {
  const width = largestSum + 1;
  effort.require(bundles.length * width, 4 * (bundles.length + 16) * width);
  effort.spend((bundles.length * width) / 32);
  const costs = new Float64Array(width).fill(ceiling);
  costs[0] = 0;
  const used = new Uint8Array(bundles.length * width);
  let reach = 0;
  bundles.forEach(({ kind, copies, sum: step }, bundle) => {
    const price = copies * Math.max(0, prices[kind]);
    reach = Math.min(largestSum, reach + step);
    effort.spend(reach >> 1);
    for (let sum = reach; sum >= step; sum--) {
      if (costs[sum - step] + price < costs[sum]) {
        costs[sum] = costs[sum - step] + price;
        used[bundle * width + sum] = 1;
      }
    }
    while (reach > 0 && costs[reach] >= ceiling) reach--;
  });

  function integersFor(sum: number): number[] {
    const integers: number[] = [];
    for (let bundle = bundles.length - 1, left = sum; left > 0; bundle--) {
      if (!used[bundle * width + left]) continue;
      for (let copy = 0; copy < bundles[bundle].copies; copy++) integers.push(bundles[bundle].kind);
      left -= bundles[bundle].sum;
    }
    effort.spend(bundles.length + 4 * integers.length);
    effort.hold(16 * integers.length);
    return integers;
  }
  return { costs, reach, integersFor };
}
