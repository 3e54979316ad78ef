import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { pricesByKnapsack } from "../../../lib/exact/pair/column-generation";
import { NOTHING_LISTED, extendList } from "../../../lib/exact/pair/group-list";
import { branchAndBound } from "../../../lib/exact/pair/branch-and-bound";
import { boundByLinearProgram } from "../../../lib/exact/pair/lp-bound";
import { costOf, mostGroups } from "../../../lib/exact/pair/prices";
import { boundBySize } from "../../../lib/exact/pair/size-bound";
import { everyGroup, isPartitionOf, pairs, poolOf, solvedPools, unlimited } from "./support";

describe.each([
  ["boundBySize", boundBySize],
  ["boundByLinearProgram", boundByLinearProgram],
])("%s", (_, rule) => {
  test("branchAndBound finds as many groups as the subset table, and refutes one more", () => {
    fc.assert(
      fc.property(solvedPools({ most: 20 }), ({ pool, most }) => {
        const found = branchAndBound(pool, most, NOTHING_LISTED, rule, unlimited());
        expect(found).toHaveLength(most);
        expect(isPartitionOf(pool, found)).toBe(true);
        expect(branchAndBound(pool, most + 1, NOTHING_LISTED, rule, unlimited())).toBe("impossible");
      }),
      { numRuns: 300 },
    );
  });

  test("the knapsack's prices prune no optimum", () => {
    fc.assert(
      fc.property(solvedPools({ most: 20, maxValues: [12n, 40n, 300n], scales: [1n] }), ({ pool, most }) => {
        const prices = pricesByKnapsack(pool, [], unlimited());
        expect(branchAndBound(pool, most, NOTHING_LISTED, rule, unlimited(), prices)).toHaveLength(most);
      }),
    );
  });

  test("its prices are whole, and no group of any size costs less than cheapestGroup", () => {
    fc.assert(
      fc.property(solvedPools({ most: 14 }), fc.nat(3), ({ pool, most }, extensions) => {
        let list = NOTHING_LISTED;
        for (let step = 0; step < extensions; step++) list = extendList(pool, list, 1e6, unlimited());
        const { prices } = rule(pool, list, unlimited());
        expect(prices.ofKind.every((price) => Number.isSafeInteger(price) && price >= 0)).toBe(true);
        expect(
          everyGroup(pool).filter((group) => costOf(group, prices.ofKind) < prices.cheapestGroup),
        ).toEqual([]);
        expect(mostGroups(pool, prices)).toBeGreaterThanOrEqual(most);
      }),
    );
  });
});

test("the two bounding rules reach the same optimum on 26 to 36 integers", () => {
  function optimum(pool, rule) {
    let wanted = 2;
    while (branchAndBound(pool, wanted, NOTHING_LISTED, rule, unlimited()) !== "impossible") wanted++;
    return wanted - 1;
  }
  const instances = pairs({
    least: 26,
    most: 36,
    maxValues: [300n, 3000n, 10n ** 5n],
    scales: [1n, 2n ** 64n],
  });
  fc.assert(
    fc.property(instances.map(poolOf), (pool) => {
      expect(optimum(pool, boundByLinearProgram)).toBe(optimum(pool, boundBySize));
    }),
    { numRuns: 30 },
  );
});

test("branchAndBound gives up, rather than say impossible, when its list was truncated", () => {
  const pool = poolOf([
    [3n, 3n, 4n],
    [2n, 2n, 6n],
  ]);
  const effort = unlimited();
  const truncated = { groups: [], listedSize: 3, truncated: true };
  expect(effort.within(1e9, () => branchAndBound(pool, 2, truncated, boundBySize, effort))).toBeUndefined();
});
