import type { Random } from "../../../core/random";
import type { Effort } from "../../effort";
import { type Group, type Pool, copyOf, holds, integersOf, sizeOf, take } from "../pool";
import { type Pricing, PrimalSimplex } from "../lp/primal-simplex";

/** Prices the groups of a pool, starting from some that are known. It may add others to them. */
export type PricingOf = (pool: Pool, known: Group[], effort: Effort) => Pricing;

/**
 * Iterated rounding of the linear program, as in the cutting-stock problem: takes the groups that it uses wholly, or else the one that it uses most, and
 * solves again. Thousands of copies of a group are taken in one go, so this suits heavy duplicates.
 */
export function roundPacking(
  whole: Pool,
  known: readonly Group[],
  pricingOf: PricingOf,
  random: Random,
  effort: Effort,
): Group[] {
  const pool = copyOf(whole);
  const taken: Group[] = [];
  effort.spend(30 * known.length);
  let usable = random.shuffled(known).sort((a, b) => a.length - b.length);
  while (sizeOf(pool) > 0) {
    effort.spend(30 * usable.length);
    usable = usable.filter((group) => holds(pool, group));
    const uses = new PrimalSimplex(pool, effort).solve(pricingOf(pool, usable, effort), effort);
    if (uses.length === 0) return [...taken, integersOf(pool)];
    uses.forEach(({ group, amount }, rank) => {
      // Of many copies one is left for the next program to decide on, so that the end has some room for repair.
      const copies = rank === 0 || amount > 0.999 ? Math.max(1, Math.floor(amount) - 1) : 0;
      for (let copy = 0; copy < copies && holds(pool, group); copy++) {
        effort.spend(20 + 2 * group.length);
        take(pool, group);
        taken.push(group);
      }
    });
    // Offering the last solution first is a warm start for the next.
    usable = [...new Set([...uses.map(({ group }) => group), ...usable])];
  }
  return taken;
}
