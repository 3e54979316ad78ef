import type { Random } from "../../core/random";
import type { Effort } from "./effort";
import { cheapestGroups } from "./knapsack";
import { type Group, type Pool, copyOf, holds, sizeOf, take } from "./pool";
import { mostGroups, wholePrices } from "./prices";
import { type FractionalPacking, TOLERANCE, bargainHunter, packFractionally } from "./simplex";

/**
 * The packing linear program over the groups of every size, for small values. `known` holds the groups met so far,
 * and is added to by the knapsack whenever none of them improves the packing.
 */
function packWithKnapsack(pool: Pool, known: Group[], effort: Effort): FractionalPacking {
  const knownBargain = bargainHunter(known, effort);
  return packFractionally(
    pool,
    (duals) => {
      const bargain = knownBargain(duals);
      if (bargain) return bargain;
      const { bargains } = cheapestGroups(pool, duals, 1 - 10 * TOLERANCE, effort);
      known.push(...bargains);
      return bargains[0];
    },
    effort,
  );
}

/** A proven limit on the number of groups: the program suggests prices, and the knapsack checks them exactly. */
export function boundByKnapsack(pool: Pool, known: Group[], effort: Effort): number {
  const ofKind = wholePrices(packWithKnapsack(pool, known, effort).duals);
  return mostGroups(pool, { ofKind, cheapestGroup: cheapestGroups(pool, ofKind, 0, effort).lowestCost });
}

/** A partition from the program: take the groups that it uses wholly, or else one that it uses much, and solve again. */
export function roundPacking(whole: Pool, known: readonly Group[], random: Random, effort: Effort): Group[] {
  const pool = copyOf(whole);
  const taken: Group[] = [];
  let usable = random.shuffled(known).sort((a, b) => a.length - b.length);
  while (sizeOf(pool) > 0) {
    effort.spend(20 * usable.length);
    usable = usable.filter((group) => holds(pool, group));
    const { uses } = packWithKnapsack(pool, usable, effort);
    if (uses.length === 0) effort.giveUp();
    uses.forEach(({ group, amount }, rank) => {
      // One whole copy is left for the next program to decide on, so that the end has some room for repair.
      const copies = rank === 0 || amount > 0.999 ? Math.max(1, Math.floor(amount) - 1) : 0;
      for (let copy = 0; copy < copies && holds(pool, group); copy++) {
        effort.spend(2 * group.length);
        take(pool, group);
        taken.push(group);
      }
    });
  }
  return taken;
}
