import { requireCount } from "./errors";

/**
 * Counts the ways to write an integer as a sum of positive integers, in any order.
 * @param n A whole number up to 10,000.
 * @returns p(n), as a bigint.
 * @example
 * countPartitions(5); // → 7n
 */
export function countPartitions(n: number): bigint {
  requireCount(n, "n", 0, 10_000);
  // ways[total] counts the partitions of `total` into the part sizes allowed so far.
  const ways = new Array<bigint>(n + 1).fill(0n);
  ways[0] = 1n;
  for (let part = 1; part <= n; part++) {
    for (let total = part; total <= n; total++) ways[total] += ways[total - part];
  }
  return ways[n];
}

/**
 * Lists the ways to write an integer as a sum of positive integers.
 * @param n A whole number up to 60, which has 966,467 partitions.
 * @returns The partitions, each with its largest part first.
 * @example
 * listPartitions(3); // → [ [ 3n ], [ 2n, 1n ], [ 1n, 1n, 1n ] ]
 */
export function listPartitions(n: number): bigint[][] {
  requireCount(n, "n", 0, 60);
  const partitions: bigint[][] = [];
  function extend(parts: bigint[], left: bigint, largest: bigint): void {
    if (left === 0n) partitions.push(parts);
    for (let part = left < largest ? left : largest; part >= 1n; part--)
      extend([...parts, part], left - part, part);
  }
  extend([], BigInt(n), BigInt(n));
  return partitions;
}
