import type { Budget } from "../../core/budget";
import { KeyTable } from "../../core/key-table";
import type { Kinds, Stock } from "./stock";

/**
 * Two kinds fix the third, so among the threes through one kind, any other kind is in at most one. A given
 * three therefore clashes with at most three of them, and if any of them fits beside it, one of any four does.
 */
const ENOUGH_CANDIDATES = 4;

/** Adds threes to `packing` until none can be added and none can be traded for two. */
export function packThrees(stock: Stock, packing: Kinds[], budget: Budget): void {
  const { free, firstOfT } = stock;
  const byKey = new KeyTable(free.length);
  stock.keys.of.forEach((key, kind) => byKey.add(key, kind));

  /** Up to `most` different free threes that hold the kind `a`. Linear time. */
  function threesThrough(a: number, most: number): Kinds[] {
    const found: Kinds[] = [];
    const [start, end] = a < firstOfT ? [firstOfT, free.length] : [0, firstOfT];
    for (let b = start; b < end && found.length < most; b++) {
      if (free[b] === 0) continue;
      for (let c = byKey.first(stock.keyOfOpposite(a, b)); c >= 0; c = byKey.after(c)) {
        const seenAsB = c >= start && c < b;
        const three = [a, b, c];
        if (seenAsB || free[c] === 0 || !stock.isBasic(three) || !stock.take(three)) continue;
        stock.release(three);
        found.push(three);
      }
    }
    return found;
  }

  function fillThrough(kind: number): void {
    while (free[kind] > 0) {
      budget.check();
      const [three] = threesThrough(kind, 1);
      if (!three) return;
      while (stock.take(three)) packing.push(three);
    }
  }

  /** The packing is maximal, so both new threes must use a kind that the old one gives up. */
  function tradeForTwo(index: number): boolean {
    const old = packing[index];
    stock.release(old);
    const candidates = old.flatMap((kind) => threesThrough(kind, ENOUGH_CANDIDATES));
    for (const first of candidates) {
      stock.take(first);
      const second = candidates.find((three) => stock.take(three));
      if (second) {
        packing[index] = first;
        packing.push(second);
        old.forEach(fillThrough);
        return true;
      }
      stock.release(first);
    }
    stock.take(old);
    return false;
  }

  for (let kind = 0; kind < free.length; kind++) fillThrough(kind);
  // Goes round the packing until a whole lap brings no trade.
  for (let index = 0, quiet = 0; quiet < packing.length; index = (index + 1) % packing.length) {
    budget.check();
    quiet = tradeForTwo(index) ? 0 : quiet + 1;
  }
}
