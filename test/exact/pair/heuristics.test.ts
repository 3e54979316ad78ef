import fc from "fast-check";
import { expect, test } from "vitest";
import { Random, duplicateHeavyInstance, uniformInstance } from "../../../lib/core";
import { Annealing } from "../../../lib/exact/pair/heuristics/annealing";
import { bisect } from "../../../lib/exact/pair/heuristics/bisect";
import { carve } from "../../../lib/exact/pair/heuristics/carve";
import { peel } from "../../../lib/exact/pair/heuristics/peel";
import { NOTHING_LISTED, extendList } from "../../../lib/exact/pair/listing/group-list";
import { integersOf } from "../../../lib/exact/pair/pool";
import { regroup } from "../../../lib/exact/pair/heuristics/regroup";
import { isPartitionOf, pairs, poolOf, solvedPools, unlimited } from "./support";

test("carve, peel and regroup give partitions, and regroup never loses a group", () => {
  fc.assert(
    fc.property(pairs({ most: 70 }).map(poolOf), (pool) => {
      fc.pre(pool.values.length > 0);
      const random = new Random(1);
      expect(isPartitionOf(pool, carve(pool, 1e5, random, unlimited()))).toBe(true);
      const groups = peel(pool, integersOf(pool), 2e4, random, unlimited());
      expect(isPartitionOf(pool, groups)).toBe(true);
      const before = groups.length;
      for (let step = 0; step < 3; step++) regroup(pool, groups, random, unlimited());
      expect(isPartitionOf(pool, groups)).toBe(true);
      expect(groups.length).toBeGreaterThanOrEqual(before);
    }),
  );
});

function annealed(pool, extensions, epochs) {
  let list = NOTHING_LISTED;
  for (let step = 0; step < extensions; step++) list = extendList(pool, list, 1e5, unlimited());
  const annealing = new Annealing(pool, list, new Random(1), unlimited());
  let best = [];
  for (let epoch = 0; epoch < epochs; epoch++) best = annealing.tryFor(best.length + 1) ?? best;
  return best;
}

test("annealing gives partitions, with equal integers too", () => {
  for (const maxValue of [30, 100, 1000]) {
    const pool = poolOf(duplicateHeavyInstance({ sizes: [40, 40], distinct: 15, maxValue }));
    expect(isPartitionOf(pool, annealed(pool, 2, 3))).toBe(true);
  }
});

test("annealing finds more groups than a thorough peel", () => {
  const pool = poolOf(uniformInstance({ sizes: [60, 60], maxValue: 10 ** 5 }));
  const groups = annealed(pool, 3, 15);
  expect(isPartitionOf(pool, groups)).toBe(true);
  expect(groups.length).toBeGreaterThan(peel(pool, integersOf(pool), 2e6, new Random(1), unlimited()).length);
});

test("bisect splits a pool in two just when the subset table says that it can be", () => {
  fc.assert(
    fc.property(solvedPools({ most: 14 }), ({ pool, most }) => {
      const halves = bisect(pool, unlimited());
      if (most === 1) expect(halves).toBe("impossible");
      else expect([halves.length, isPartitionOf(pool, halves)]).toEqual([2, true]);
    }),
  );
});

test("carve gives each of 5 integers its own group out of 300", () => {
  const pool = poolOf(uniformInstance({ sizes: [5, 300], maxValue: 10 ** 6 }));
  expect(carve(pool, 1e8, new Random(1), unlimited())).toHaveLength(5);
});

test("peel splits 300 integers into dozens of groups", () => {
  const pool = poolOf(uniformInstance({ sizes: [150, 150], maxValue: 10 ** 4 }));
  expect(peel(pool, integersOf(pool), 1e6, new Random(1), unlimited()).length).toBeGreaterThan(50);
});

test("regroup finds more groups than a hasty peel", () => {
  const pool = poolOf(uniformInstance({ sizes: [50, 50], maxValue: 1000 }));
  const random = new Random(1);
  const groups = peel(pool, integersOf(pool), 3e4, random, unlimited());
  const peeled = groups.length;
  for (let step = 0; step < 200; step++) regroup(pool, groups, random, unlimited());
  expect(groups.length).toBeGreaterThan(peeled);
});
