import type { Budget } from "../../core/budget";
import { cutInOrder } from "../../core/cut-in-order";
import type { Multiset } from "../../core/instance";
import { range } from "../../core/integers";
import type { BoundedPartition } from "../solution";

export interface PairLimits {
  /** In megabytes. */
  readonly memoryLimit?: number;
  /** Stops after about this many steps (some 10^8 a second). Unlike the clock, it stops at the same place in every run. */
  readonly stepLimit?: number;
}

/** The best common partition of two multisets found within the limits. It never throws `OutOfTime`. */
export function solvePair(
  multisets: readonly [Multiset, Multiset],
  budget: Budget,
  limits: PairLimits = {},
): BoundedPartition {
  const [S, T] = multisets;
  const signed = [...S, ...T.map((value) => -value)];
  const n = signed.length;
  const inOrder = cutInOrder(multisets, [range(S.length), range(T.length)]);
  if (n > 20 || 2 ** n > (limits.stepLimit ?? Infinity) || budget.expired()) {
    const lowerBound = Math.max(S.length, T.length);
    return { multisets, parts: inOrder, lowerBound, proof: "Every integer needs a part of its own." };
  }
  const sums = [0n];
  for (const value of signed) for (const total of [...sums]) sums.push(total + value);
  const most = new Uint8Array(2 ** n);
  const last = new Uint8Array(2 ** n);
  for (let set = 1; set < 2 ** n; set++) {
    for (let at = 0; at < n; at++) {
      if (set & (1 << at) && most[set ^ (1 << at)] >= most[set]) {
        most[set] = most[set ^ (1 << at)];
        last[set] = at;
      }
    }
    if (sums[set] === 0n) most[set]++;
  }
  const order: number[] = [];
  for (let set = 2 ** n - 1; set > 0; set ^= 1 << last[set]) order.push(last[set]);
  const parts = cutInOrder(multisets, [
    order.filter((at) => at < S.length),
    order.filter((at) => at >= S.length).map((at) => at - S.length),
  ]);
  return { multisets, parts, lowerBound: parts.length, proof: "Every subset was tried." };
}
