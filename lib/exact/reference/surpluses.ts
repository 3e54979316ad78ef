import type { Multiset } from "../../core/instance";

/**
 * For every subset of the integers, the sign of its surplus: its sum in S less its sum in T.
 * A subset is a bit mask, in which the positions of S come first and those of T follow.
 */
export function surplusSigns(S: Multiset, T: Multiset): Int8Array {
  const surpluses = [0n];
  for (const value of [...S, ...T.map((y) => -y)]) {
    for (const surplus of [...surpluses]) surpluses.push(surplus + value);
  }
  return Int8Array.from(surpluses, (surplus) => (surplus > 0n ? 1 : surplus < 0n ? -1 : 0));
}
