import { requireCount } from "./errors";

/** p(n), the number of partitions of n, for n up to 10,000. */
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

/** The partitions of n, each with its largest part first, for n up to 60 (which has 966,467). */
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
