import type { Instance } from "../../lib/core/instance";

/**
 * The textbook solver for two multisets, in O(n·2^n) time and 2^n bytes. It gives the optimum.
 *
 * `most[set]` is the greatest number of disjoint zero-sum groups within a set: the best over leaving out one of its
 * integers, plus one if the set itself sums to 0. To be a fair rival it is tuned in three ways. One integer stays out
 * of the table, since its group is simply the rest. Sums come from two half tables. And as leaving out an integer
 * loses at most one group, the scan of a set stops at the first difference, or at once if the set sums to 0.
 */
export function subsetTableOptimum([S, T]: Instance): number {
  const signed = [...S, ...T.map((value) => -value)].slice(1);
  const lowBits = signed.length >> 1;
  // Sums are only compared, so each is replaced by a number, and values of any size cost the same.
  const numbers = new Map<string, number>();
  const [low, high] = [signed.slice(0, lowBits), signed.slice(lowBits).map((value) => -value)].map((half) => {
    const sums = [0n];
    for (const value of half) for (const total of [...sums]) sums.push(total + value);
    return Int32Array.from(
      sums.map(String),
      (sum) => numbers.get(sum) ?? numbers.set(sum, numbers.size).size - 1,
    );
  });

  const most = new Uint8Array(2 ** signed.length);
  const lowMask = low.length - 1;
  for (let set = 1; set < most.length; set++) {
    let rest = set & (set - 1);
    let best = most[rest];
    if (low[set & lowMask] === high[set >>> lowBits]) best++;
    else {
      for (; rest !== 0; rest &= rest - 1) {
        const other = most[set ^ (rest & -rest)];
        if (other === best) continue;
        best = Math.max(best, other);
        break;
      }
    }
    most[set] = best;
  }
  return S.length + T.length - (most[most.length - 1] + 1);
}
