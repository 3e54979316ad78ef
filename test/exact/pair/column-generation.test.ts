import fc from "fast-check";
import { expect, test } from "vitest";
import { Random } from "../../../lib/core";
import { knapsackPricing } from "../../../lib/exact/pair/lp/column-generation";
import { cheapestGroups } from "../../../lib/exact/pair/lp/knapsack";
import { partialPricing } from "../../../lib/exact/pair/lp/primal-simplex";
import { costOf, mostGroups } from "../../../lib/exact/pair/prices";
import { roundPacking } from "../../../lib/exact/pair/heuristics/rounding";
import { everyGroup, isPartitionOf, knapsackPrices, poolOf, solvedPools, sumOf, unlimited } from "./support";

const SMALL_VALUES = { maxValues: [5n, 12n, 40n, 300n], scales: [1n] };

test("cheapestGroups finds the lowest cost over all groups, at any prices", () => {
  fc.assert(
    fc.property(
      solvedPools({ ...SMALL_VALUES, most: 14 }),
      fc.nat(),
      fc.nat(30),
      ({ pool }, seed, ceiling) => {
        const random = new Random(seed);
        const prices = Float64Array.from(pool.counts, () => random.integer(0, 9));
        const { lowestCost, groups } = cheapestGroups(pool, prices, Infinity, unlimited());
        expect(lowestCost).toBe(Math.min(...everyGroup(pool).map((group) => costOf(group, prices))));
        expect(cheapestGroups(pool, prices, ceiling, unlimited()).lowestCost).toBe(
          Math.min(ceiling, lowestCost),
        );
        expect(costOf(groups[0], prices)).toBe(lowestCost);
        expect(groups.every((group) => sumOf(pool, group) === 0n)).toBe(true);
      },
    ),
  );
});

test("cheapestGroups reaches the longest basic group there is: b copies of a against a copies of b", () => {
  const pool = poolOf([Array(14).fill(5n), Array(10).fill(7n)]);
  expect(cheapestGroups(pool, Float64Array.of(1, 1), 100, unlimited()).lowestCost).toBe(12);
});

test("the bound of pricesByKnapsack never falls below the subset table and mostly meets it, and roundPacking partitions", () => {
  let tight = 0;
  fc.assert(
    fc.property(solvedPools({ ...SMALL_VALUES, most: 20 }), ({ pool, most }) => {
      const known = [];
      const bound = mostGroups(pool, knapsackPrices(pool, known));
      expect(bound).toBeGreaterThanOrEqual(most);
      if (bound === most) tight++;
      for (const pack of [knapsackPricing, (_, groups, effort) => partialPricing(groups, effort)]) {
        expect(
          isPartitionOf(pool, roundPacking(pool, known.slice(0, 3), pack, new Random(1), unlimited())),
        ).toBe(true);
      }
    }),
    { numRuns: 200 },
  );
  expect(tight).toBeGreaterThan(180);
});
