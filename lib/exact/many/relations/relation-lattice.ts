import type { Instance } from "../../../core/instance";
import { ascending } from "../../../core/integers";
import type { Effort } from "../../effort";
import { type Vector, addMultiple } from "../vectors";
import { Lattice } from "./lattice";

/**
 * Every relation of the instance: a whole coefficient for each integer, such that the weighted sum is zero.
 * The k − 1 relations that only say that the sums are equal are the fixed vectors.
 */
export function relationLattice(instance: Instance, effort: Effort): Lattice {
  const sideOf = instance.flatMap((multiset, side) => multiset.map(() => side));
  const equalSums = instance
    .slice(1)
    .map((_, other): Vector => sideOf.map((side) => (side === 0 ? 1n : side === other + 1 ? -1n : 0n)));

  // With those, any relation can be brought to 0 at the first integer of each later multiset.
  const rows = instance
    .flat()
    .map((value, at) => ({ value, vector: sideOf.map((_, other): bigint => (other === at ? 1n : 0n)) }))
    .filter((_, at) => at === 0 || sideOf[at] === sideOf[at - 1]);

  // Euclid's algorithm for many numbers (Brun's): reduce the largest by the next, until only one is not zero.
  for (;;) {
    effort.spend(50 * sideOf.length);
    const [largest, next] = rows.sort((a, b) => ascending(b.value, a.value));
    if (!next?.value) break;
    const times = largest.value / next.value;
    largest.value -= times * next.value;
    largest.vector = addMultiple(largest.vector, -times, next.vector);
  }
  return new Lattice([...equalSums, ...rows.slice(1).map(({ vector }) => vector)], equalSums.length, effort);
}
