import type { Budget } from "../../core/budget";
import { range } from "../../core/integers";
import { KeyTable } from "../../core/key-table";
import { spreadResidues } from "./residues";
import type { Kinds, Stock } from "./stock";

/** More makes a round's table outgrow the processor's cache; fewer makes more rounds. */
const KINDS_PER_LANE = 12;
const PAIRS_BETWEEN_CLOCK_READINGS = 2 ** 16;

/**
 * Adds fours to `packing` until none fits, in time quadratic in the number of kinds.
 *
 * A four is a pair from one multiset and another pair that cancels it, so a table of pair sums finds them
 * all. That table would be quadratic too. Instead the kinds are dealt into lanes by their residue modulo a
 * small prime, and each round looks only at the pairs whose sum has one residue, which takes linear memory.
 */
export function packFours(stock: Stock, packing: Kinds[], budget: Budget): void {
  const { free, firstOfT } = stock;
  const kinds = range(free.length).filter((kind) => free[kind] > 0);
  const values = kinds.map((kind) => stock.values[kind]);
  const { modulus, of: laneOf } = spreadResidues(values, Math.max(2, kinds.length / KINDS_PER_LANE), budget);
  const lanes = range(modulus).map((): number[] => []);
  kinds.forEach((kind, index) => lanes[laneOf[index]].push(kind));

  let table = new KeyTable(0);
  let pairs = new Int32Array(0);
  let pairCount = 0;
  let sinceClock = 0;

  /** Visits the free pairs a ≤ b whose sum has this residue. */
  function forEachPair(residue: number, visit: (a: number, b: number) => void): void {
    for (let lane = 0; lane < modulus; lane++) {
      const partners = lanes[(residue - lane + modulus) % modulus];
      for (const a of lanes[lane]) {
        for (let at = partners.length - 1; at >= 0 && partners[at] >= a && free[a] > 0; at--) {
          if (free[partners[at]] > 0) visit(a, partners[at]);
        }
        if ((sinceClock += partners.length) > PAIRS_BETWEEN_CLOCK_READINGS) {
          sinceClock = 0;
          budget.check();
        }
      }
    }
  }

  function store(a: number, b: number): void {
    if (a < firstOfT !== b < firstOfT) return;
    if (pairCount < table.capacity) {
      pairs[2 * pairCount] = a;
      pairs[2 * pairCount + 1] = b;
      table.add(stock.keyOfSum(a, b), pairCount);
    }
    pairCount++;
  }

  function cancel(a: number, b: number): void {
    for (let entry = table.first(stock.keyOfOpposite(a, b)); entry >= 0; entry = table.after(entry)) {
      const four = [a, b, pairs[2 * entry], pairs[2 * entry + 1]];
      // Integers are never freed here, so a spent pair need not be met twice.
      if (free[four[2]] === 0 || free[four[3]] === 0) table.remove(entry);
      else if (stock.isBasic(four)) while (stock.take(four)) packing.push(four);
      if (free[a] === 0 || free[b] === 0) return;
    }
  }

  for (let residue = 0; residue < modulus; residue++) {
    do {
      if (pairCount > table.capacity) {
        table = new KeyTable(Math.ceil(1.25 * pairCount));
        pairs = new Int32Array(2 * table.capacity);
      }
      table.clear();
      pairCount = 0;
      forEachPair(residue, store);
    } while (pairCount > table.capacity);
    forEachPair((modulus - residue) % modulus, cancel);
  }
}
