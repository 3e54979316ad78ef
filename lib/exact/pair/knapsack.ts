import type { Effort } from "../effort";
import { type Group, type Pool, kindsOf } from "./pool";

/** Some copies of one kind, taken together or not at all. */
interface Bundle {
  readonly kind: number;
  readonly copies: number;
  readonly sum: number;
}

/** For each sum, the lowest cost at which one side can make it. */
interface SideTable {
  readonly costs: Float64Array;
  integersFor(sum: number): number[];
}

const LARGEST_SUM = 2 ** 22;
const MOST_IMPROVING = 40;

/**
 * The cost of the cheapest group of any size, and some groups that cost less than `improvingBelow`. A knapsack table
 * for each side finds them in time proportional to the values, so this is for small values. Prices must not be negative.
 */
export function cheapestGroups(
  pool: Pool,
  prices: Float64Array,
  improvingBelow: number,
  effort: Effort,
): { lowestCost: number; improving: Group[] } {
  const kinds = kindsOf(pool);
  const sides = [kinds.filter((kind) => kind < pool.kindsInS), kinds.filter((kind) => kind >= pool.kindsInS)];
  const largestSum = largestSumNeeded(pool, sides);
  if (largestSum > LARGEST_SUM) effort.giveUp();
  const [ofS, ofT] = sides.map((side) =>
    fillTable(bundlesOf(pool, side, largestSum), prices, largestSum, effort),
  );

  const costAt = (sum: number): number => ofS.costs[sum] + ofT.costs[sum];
  const cheapSums: number[] = [];
  let lowestCost = Infinity;
  for (let sum = 1; sum <= largestSum; sum++) {
    lowestCost = Math.min(lowestCost, costAt(sum));
    if (costAt(sum) < improvingBelow) cheapSums.push(sum);
  }
  effort.spend(largestSum + 30 * cheapSums.length);
  const improving = cheapSums
    .sort((a, b) => costAt(a) - costAt(b))
    .slice(0, MOST_IMPROVING)
    .map((sum) => [...ofS.integersFor(sum), ...ofT.integersFor(sum)]);
  return { lowestCost, improving };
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

function fillTable(bundles: Bundle[], prices: Float64Array, largestSum: number, effort: Effort): SideTable {
  const width = largestSum + 1;
  effort.require(bundles.length * width, 4 * (bundles.length + 16) * width);
  const costs = new Float64Array(width).fill(Infinity);
  costs[0] = 0;
  const used = new Uint8Array(bundles.length * width);
  let reach = 0;
  bundles.forEach(({ kind, copies, sum: step }, bundle) => {
    const price = copies * prices[kind];
    reach = Math.min(largestSum, reach + step);
    effort.spend(reach >> 1);
    for (let sum = reach; sum >= step; sum--) {
      if (costs[sum - step] + price < costs[sum]) {
        costs[sum] = costs[sum - step] + price;
        used[bundle * width + sum] = 1;
      }
    }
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
  return { costs, integersFor };
}
