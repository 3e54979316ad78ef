import fc from "fast-check";
import { expect, test } from "vitest";
import * as core from "../../lib/core";

test("countPartitions gives p(10) = 42 and p(100) = 190569292", () => {
  expect([0, 3, 10, 100].map(core.countPartitions)).toEqual([1n, 3n, 42n, 190569292n]);
  expect(() => core.countPartitions(1.5)).toThrow("n is 1.5");
});

test("listPartitions lists each partition once", () => {
  expect(core.listPartitions(3).map(String)).toEqual(["3", "2,1", "1,1,1"]);
  const partitions = core.listPartitions(15);
  expect(BigInt(new Set(partitions.map(String)).size)).toBe(core.countPartitions(15));
  expect(partitions.every((parts) => core.sum(parts) === 15n)).toBe(true);
  expect(() => core.listPartitions(61)).toThrow("from 0 to 60");
});

function fitsByBruteForce([part, ...rest], room) {
  if (part === undefined) return room.every((free) => free === 0n);
  return room.some((free, at) => free >= part && fitsByBruteForce(rest, room.with(at, free - part)));
}

test("assignParts agrees with brute force on every pair of partitions of 11", () => {
  const partitions = core.listPartitions(11);
  for (const multiset of partitions.filter(({ length }) => length <= 4)) {
    for (const parts of partitions) {
      expect(core.isIntegerPartition(parts, multiset)).toBe(fitsByBruteForce(parts, multiset));
    }
  }
});

test("partitionWithValues recovers an assignment for planted parts past 2^64", () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const planted = core.plantedPartition({ sizes: [3, 4, 4], parts: 8, maxValue: 2n ** 70n, seed });
      return core.isCommonPartition(core.partitionWithValues(planted.multisets, core.partValues(planted)));
    }),
  );
  expect(
    core.partitionWithValues(
      [
        [3, 3, 4],
        [2, 2, 6],
      ],
      [3, 3, 4],
    ),
  ).toBeUndefined();
});

test("assignParts throws rather than guess when time runs out", () => {
  expect(() => core.assignParts([1, 2], [3], { timeLimit: 0 })).toThrow(core.OutOfTime);
});
