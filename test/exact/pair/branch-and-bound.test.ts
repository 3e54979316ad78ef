import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Random } from "../../../lib/core";
import { NOTHING_LISTED, extendList } from "../../../lib/exact/pair/listing/group-list";
import { surrogatePrices } from "../../../lib/exact/pair/lp/columns";
import { DualSimplex } from "../../../lib/exact/pair/lp/dual-simplex";
import { PrimalSimplex, partialPricing } from "../../../lib/exact/pair/lp/primal-simplex";
import { copyOf, holds, take } from "../../../lib/exact/pair/pool";
import { blendPrices, costOf, mostGroups } from "../../../lib/exact/pair/prices";
import { BranchAndBound } from "../../../lib/exact/pair/search/branch-and-bound";
import { diving, pseudocosts } from "../../../lib/exact/pair/search/branching";
import { boundByLinearProgram } from "../../../lib/exact/pair/search/lp-bound";
import { boundBySize } from "../../../lib/exact/pair/search/size-bound";
import { SHAPES } from "../../bench/shapes";
import { everyGroup, isPartitionOf, knapsackPrices, pairs, poolOf, solvedPools, unlimited } from "./support";

const SMALL_VALUES = { maxValues: [12n, 40n, 300n], scales: [1n] };

const byProgram = (branching) => (pool, known?) =>
  boundByLinearProgram(DualSimplex.start(pool, known, unlimited()), branching());
const RULES = {
  "the size bound": () => boundBySize,
  "the linear program, diving": byProgram(() => diving(new Random(1))),
  "the linear program, with pseudocosts": byProgram(pseudocosts),
};

const search = (pool, wanted, ruleFor, known?) =>
  new BranchAndBound(pool, wanted, NOTHING_LISTED, ruleFor(pool, known), known);

function listed(pool, extensions) {
  let list = NOTHING_LISTED;
  for (let step = 0; step < extensions; step++) list = extendList(pool, list, 1e6, unlimited());
  return list;
}

const tooCheap = (groups, prices) =>
  groups.filter((group) => costOf(group, prices.ofKind) < prices.cheapestGroup);

// The subset table is the slow part, so all the rules share its answers.
const solved = fc.sample(solvedPools({ most: 20 }), 300);
const solvedSmall = fc.sample(solvedPools({ ...SMALL_VALUES, most: 20 }), 100);

describe.each(Object.entries(RULES))("%s", (_, ruleFor) => {
  test("the search finds as many groups as the subset table, and refutes one more", () => {
    for (const { pool, most } of solved) {
      const found = search(pool, most, ruleFor).run(unlimited());
      expect(found).toHaveLength(most);
      expect(isPartitionOf(pool, found)).toBe(true);
      expect(search(pool, most + 1, ruleFor).run(unlimited())).toBe("impossible");
    }
  });

  test("the knapsack's prices prune no optimum", () => {
    for (const { pool, most } of solvedSmall)
      expect(search(pool, most, ruleFor, knapsackPrices(pool)).run(unlimited())).toHaveLength(most);
  });

  test("its prices are whole, and no group of any size costs less than cheapestGroup", () => {
    fc.assert(
      fc.property(solvedPools({ most: 14 }), fc.nat(3), ({ pool, most }, extensions) => {
        const { prices } = ruleFor(pool)(pool, listed(pool, extensions), 0, unlimited());
        expect(prices.ofKind.every((price) => Number.isSafeInteger(price) && price >= 0)).toBe(true);
        expect(tooCheap(everyGroup(pool), prices)).toEqual([]);
        expect(mostGroups(pool, prices)).toBeGreaterThanOrEqual(most);
      }),
    );
  });
});

test("the bounding rules reach the same optimum on 26 to 36 integers", () => {
  function optimum(pool, ruleFor) {
    let wanted = 2;
    while (search(pool, wanted, ruleFor).run(unlimited()) !== "impossible") wanted++;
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
      expect(new Set(Object.values(RULES).map((ruleFor) => optimum(pool, ruleFor))).size).toBe(1);
    }),
    { numRuns: 30 },
  );
});

test("blended prices hold for the unlisted groups, whatever the shares are", () => {
  const numbers = (length) =>
    fc.array(fc.oneof(fc.double({ min: -1, max: 2 }), fc.double()), { minLength: length, maxLength: length });
  fc.assert(
    fc.property(
      solvedPools({ ...SMALL_VALUES, most: 12 }),
      numbers(4),
      numbers(12),
      ({ pool }, shares, extras) => {
        const parts = surrogatePrices(pool, 3, knapsackPrices(pool));
        const prices = blendPrices(
          parts,
          shares,
          Float64Array.from(pool.counts, (_, kind) => extras[kind]),
        );
        expect(prices.ofKind.every(Number.isSafeInteger)).toBe(true);
        expect(
          tooCheap(
            everyGroup(pool).filter(({ length }) => length > 3),
            prices,
          ),
        ).toEqual([]);
      },
    ),
  );
});

test("the dual simplex method, warm-started down a branch, keeps the value that the primal finds from scratch", () => {
  const pool = poolOf(SHAPES.uniform(60, 300n, 1));
  // With so large a listedSize the unlisted groups count for nothing, and the two programs are the same.
  let list = { ...listed(pool, 2), listedSize: 1e6 };
  let left = pool;
  let program = DualSimplex.start(pool, undefined, unlimited());
  let depth = 0;
  for (; list.groups.length > 0; depth++) {
    program = program.child(left, list, unlimited()).solve(0, unlimited());
    const uses = new PrimalSimplex(left, unlimited()).solve(
      partialPricing(list.groups, unlimited()),
      unlimited(),
    );
    const value = uses.reduce((total, { amount }) => total + amount, 0);
    expect(program.value).toBeCloseTo(value, 2);
    expect(mostGroups(left, program.exactPrices())).toBe(Math.floor(value + 0.005));
    const [{ group }] = program.uses();
    left = copyOf(left);
    if (depth % 2 === 0) take(left, group);
    list = { ...list, groups: list.groups.filter((other) => other !== group && holds(left, other)) };
  }
  expect(depth).toBeGreaterThan(10);
});

test("a search that is stopped again and again carries on to the same answers", () => {
  const pool = poolOf(SHAPES.uniform(44, 3000n, 1));
  const ruleFor = RULES["the linear program, with pseudocosts"];
  let stops = 0;
  for (let wanted = 6, found; found !== "impossible"; wanted++) {
    const resumed = search(pool, wanted, ruleFor);
    const effort = unlimited();
    for (let steps = 1e4; !(found = effort.within(steps, () => resumed.run(effort))); steps *= 1.3) {
      if (resumed.inconclusive) Object.assign(resumed, search(pool, wanted, ruleFor));
      stops++;
    }
    expect(found.length).toBe(search(pool, wanted, ruleFor).run(unlimited()).length);
  }
  expect(stops).toBeGreaterThan(10);
});

test("the search gives up, rather than say impossible, when its list was truncated", () => {
  const pool = poolOf([
    [3n, 3n, 4n],
    [2n, 2n, 6n],
  ]);
  const effort = unlimited();
  const truncated = new BranchAndBound(pool, 2, { groups: [], listedSize: 3, truncated: true }, boundBySize);
  expect(effort.within(1e9, () => truncated.run(effort))).toBeUndefined();
  expect(truncated.inconclusive).toBe(true);
});
