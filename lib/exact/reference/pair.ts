import type { Budget } from "../../core/budget";
import type { Part } from "../../core/common-partition";
import type { Multiset } from "../../core/instance";

/** An integer on the bench, with what is still uncut of it. */
interface Plank {
  readonly side: number;
  readonly position: number;
  readonly length: bigint;
}

/** One cut, and what it leaves. `taken` has a bit for each integer that has been cut from. */
interface Cut {
  readonly part: Part;
  readonly taken: number;
  readonly offcut: Plank | undefined;
}

const CUTS_BETWEEN_CLOCK_READINGS = 4096;

/**
 * The fewest parts for two multisets, found by making cuts and counting them. It never adds up a subset, and
 * shares no code with the search for groups, so the two can be evidence for Lemma 2.6.
 *
 * It relies on one fact beyond the definition: for any integer x, some minimum partition cuts min(x, y) from x and
 * some y of the other side. To see it, take any y that shares a part with x. If x also shares a part with y′, and y
 * with x′, move the smaller of those two amounts from x–y′ and x′–y to x–y and x′–y′. One part vanishes and at most
 * one appears. Repeat until x or y is a single part.
 *
 * So it is enough to hold one integer, try it against each integer of the other side, and go on with the offcut.
 */
export function fewestPartsOfPair(S: Multiset, T: Multiset, budget: Budget): Part[] {
  const planks = [S, T].map((multiset, side) =>
    multiset.map((length, position): Plank => ({ side, position, length })),
  );
  const bitOf = ({ side, position }: Plank): number => 1 << (side * S.length + position);

  function nextCuts(taken: number, offcut: Plank | undefined): Cut[] {
    const held = offcut ?? planks[0].find((plank) => !(taken & bitOf(plank)));
    if (!held) return [];
    const uncut = planks[1 - held.side].filter((plank) => !(taken & bitOf(plank)));
    return uncut.map((other) => {
      const [shorter, longer] = held.length <= other.length ? [held, other] : [other, held];
      const left = longer.length - shorter.length;
      const from = held.side === 0 ? [held.position, other.position] : [other.position, held.position];
      return {
        part: { value: shorter.length, from },
        taken: taken | bitOf(held) | bitOf(other),
        offcut: left > 0n ? { side: longer.side, position: longer.position, length: left } : undefined,
      };
    });
  }

  // Both sides lose the same at each cut, so `taken` decides how long the offcut is, and can be the memo's key.
  const memo = new Uint8Array(2 ** (S.length + T.length));
  let searched = 0;
  function partsAfter({ taken, offcut }: Cut): number {
    if (memo[taken] === 0) {
      if (searched++ % CUTS_BETWEEN_CLOCK_READINGS === 0) budget.check();
      const best = bestOf(nextCuts(taken, offcut));
      if (best) memo[taken] = 1 + partsAfter(best);
    }
    return memo[taken];
  }
  function bestOf(cuts: readonly Cut[]): Cut | undefined {
    let [best, fewest]: [Cut | undefined, number] = [undefined, Infinity];
    for (const cut of cuts) {
      const parts = partsAfter(cut);
      if (parts < fewest) [best, fewest] = [cut, parts];
    }
    return best;
  }

  const parts: Part[] = [];
  for (let cut = bestOf(nextCuts(0, undefined)); cut; cut = bestOf(nextCuts(cut.taken, cut.offcut))) {
    parts.push(cut.part);
  }
  return parts;
}
