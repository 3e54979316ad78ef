import fc from "fast-check";
import { Budget } from "../../../lib/core/budget";
import { Effort } from "../../../lib/exact/effort";
import { pricesByKnapsack } from "../../../lib/exact/pair/lp/column-generation";
import { PrimalSimplex } from "../../../lib/exact/pair/lp/primal-simplex";
import { integersOf } from "../../../lib/exact/pair/pool";
import { KEY_MODULUS } from "../../../lib/exact/pair/keys";
import { tallyUp } from "../../../lib/exact/pair/tally";
import { SHAPES } from "../../bench/shapes";
import { subsetTableOptimum } from "../../bench/subset-table";

export const unlimited = (bytes = 2 ** 28) => new Effort(new Budget({ timeLimit: Infinity }), { bytes });
export const poolOf = (instance) => tallyUp(instance, unlimited()).pool;

export const knapsackPrices = (pool, known = []) =>
  pricesByKnapsack(pool, new PrimalSimplex(pool, unlimited()), known, unlimited());

/** Scaling keeps every group. The last factor gives all values the same key, so only exact sums tell them apart. */
export const SCALES = [1n, 2n ** 53n + 1n, 2n ** 64n, BigInt(KEY_MODULUS)];

/** Pairs of every shape, with groups from plentiful to absent. */
export function pairs({
  least = 4,
  most = 18,
  maxValues = [8n, 30n, 100n, 1000n, 10n ** 4n, 2n ** 70n],
  scales = SCALES,
} = {}) {
  return fc
    .record({
      shape: fc.constantFrom(...Object.keys(SHAPES)),
      n: fc.noBias(fc.integer({ min: least, max: most })),
      maxValue: fc.constantFrom(...maxValues),
      scale: fc.constantFrom(...scales),
      seed: fc.nat(),
    })
    .map(({ shape, n, maxValue, scale, seed }) =>
      SHAPES[shape](n, maxValue, seed).map((multiset) => multiset.map((value) => value * scale)),
    );
}

/** Pools that are not empty, each with the most groups that it can form according to the subset table. */
export function solvedPools(options?) {
  return pairs(options)
    .map(poolOf)
    .filter(({ values }) => values.length > 0)
    .map((pool) => {
      const values = integersOf(pool).map((kind) => pool.values[kind]);
      const sides = [
        values.filter((value) => value > 0n),
        values.filter((value) => value < 0n).map((value) => -value),
      ];
      return { pool, most: values.length - subsetTableOptimum(sides) };
    });
}

export const sumOf = (pool, group) => group.reduce((total, kind) => total + pool.values[kind], 0n);
export const sorted = (group) => [...group].sort((a, b) => a - b);

export function isPartitionOf(pool, groups) {
  return (
    groups.every((group) => group.length > 0 && sumOf(pool, group) === 0n) &&
    String(sorted(groups.flat())) === String(integersOf(pool))
  );
}

/** Every zero-sum group, by trying every submultiset. */
export function everyGroup(pool) {
  const groups = [];
  (function extend(kind, group, total) {
    if (kind === pool.counts.length) return void (total === 0n && group.length > 0 && groups.push(group));
    for (let copies = 0; copies <= pool.counts[kind]; copies++) {
      extend(kind + 1, group.concat(Array(copies).fill(kind)), total + BigInt(copies) * pool.values[kind]);
    }
  })(0, [], 0n);
  return groups;
}
