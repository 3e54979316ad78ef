import fc from "fast-check";
import { expect, test } from "vitest";
import { Random } from "../../../lib/core";
import { packWithKnapsack, pricesByKnapsack } from "../../../lib/exact/pair/column-generation";
import { cheapestGroups } from "../../../lib/exact/pair/knapsack";
import { costOf, mostGroups } from "../../../lib/exact/pair/prices";
import { packGivenGroups, roundPacking } from "../../../lib/exact/pair/rounding";
import { everyGroup, isPartitionOf, poolOf, solvedPools, sumOf, unlimited } from "./support";

const SMALL_VALUES = { maxValues: [5n, 12n, 40n, 300n], scales: [1n] };

test("cheapestGroups finds the lowest cost over all groups, at any prices", () => {
  fc.assert(
    fc.property(solvedPools({ ...SMALL_VALUES, most: 14 }), fc.nat(), ({ pool }, seed) => {
      const random = new Random(seed);
      const prices = Float64Array.from(pool.counts, () => random.integer(0, 9));
      const { lowestCost, improving } = cheapestGroups(pool, prices, Infinity, unlimited());
      expect(lowestCost).toBe(Math.min(...everyGroup(pool).map((group) => costOf(group, prices))));
      expect(costOf(improving[0], prices)).toBe(lowestCost);
      expect(improving.every((group) => sumOf(pool, group) === 0n)).toBe(true);
    }),
  );
});

test("cheapestGroups reaches the longest basic group there is: b copies of a against a copies of b", () => {
  const pool = poolOf([Array(14).fill(5n), Array(10).fill(7n)]);
  expect(cheapestGroups(pool, Float64Array.of(1, 1), 0, unlimited()).lowestCost).toBe(12);
});

test("the bound of pricesByKnapsack never falls below the subset table and mostly meets it, and roundPacking partitions", () => {
  let tight = 0;
  fc.assert(
    fc.property(solvedPools({ ...SMALL_VALUES, most: 20 }), ({ pool, most }) => {
      const known = [];
      const bound = mostGroups(pool, pricesByKnapsack(pool, known, unlimited()));
      expect(bound).toBeGreaterThanOrEqual(most);
      if (bound === most) tight++;
      for (const pack of [packWithKnapsack, packGivenGroups]) {
        expect(
          isPartitionOf(pool, roundPacking(pool, known.slice(0, 3), pack, new Random(1), unlimited())),
        ).toBe(true);
      }
    }),
    { numRuns: 200 },
  );
  expect(tight).toBeGreaterThan(180);
});
