import type { Random } from "../../../core/random";
import { joinsForAllSizes } from "../listing/joins";
import { visitGroupsOfJoins } from "../listing/meet-in-the-middle";
import type { Effort } from "../../effort";
import { type Group, type Pool, integersOf, makePool, sizeOf } from "../pool";

const NARROWEST_WINDOW = 12;
const WIDEST_WINDOW = 56;

/**
 * A partition for lopsided pools, whose groups are plentiful but too large to list. Each integer of the short side
 * in turn is given integers of the long side that make it up exactly, where `steps` are enough to find some.
 */
export function carve(pool: Pool, steps: number, random: Random, effort: Effort): Group[] {
  effort.spend(50 * sizeOf(pool));
  const integers = integersOf(pool);
  const sides = [
    integers.filter((kind) => kind < pool.kindsInS),
    integers.filter((kind) => kind >= pool.kindsInS),
  ];
  const [short, long] = sides.sort((a, b) => a.length - b.length);
  const magnitude = (kind: number): bigint => (kind < pool.kindsInS ? pool.values[kind] : -pool.values[kind]);

  /** Fills most of the target blindly, and leaves the last stretch to an exact search among a window of integers. */
  function makeUp(target: number, supply: number[], width: number): Set<number> | undefined {
    effort.spend(3 * supply.length * pool.additionSteps);
    const window = supply.slice(0, width).map(magnitude);
    // Subsets of the window are most likely to hit a sum near half of its total.
    const half = window.reduce((a, b) => a + b, 0n) / 2n;
    const chosen = new Set<number>();
    let missing = magnitude(target);
    for (let at = width; at < supply.length; at++) {
      if (missing - magnitude(supply[at]) < half) continue;
      missing -= magnitude(supply[at]);
      chosen.add(at);
    }
    const values = [missing, ...window.map((value) => -value)];
    const small = makePool(values, new Array<number>(values.length).fill(1), effort);
    let found = false;
    const joins = joinsForAllSizes(small, effort.freeBytes) ?? effort.giveUp();
    visitGroupsOfJoins(small, joins, { least: 2, most: Infinity }, effort, (group) => {
      for (const kind of group) if (kind > 0) chosen.add(kind - 1);
      found = true;
      return false;
    });
    return found ? chosen : undefined;
  }

  const groups: Group[] = [];
  const unmatched: number[] = [];
  const lastStep = effort.steps + steps;
  let supply = long;
  // The largest goes last: it has the most ways to be made up, and is likeliest to suit what is left.
  for (const target of short.sort((a, b) => (magnitude(a) < magnitude(b) ? -1 : 1))) {
    effort.spend(10 * supply.length);
    supply = random.shuffled(supply);
    // What the easy targets leave unspent goes to the later ones.
    const share = (lastStep - effort.steps) / (short.length - groups.length - unmatched.length);
    const chosen = effort.within(share, () => {
      for (let width = NARROWEST_WINDOW; width <= Math.min(WIDEST_WINDOW, supply.length + 11); width += 4) {
        const subset = makeUp(target, supply, width);
        if (subset) return subset;
      }
    });
    if (chosen) {
      groups.push([target, ...supply.filter((_, at) => chosen.has(at))]);
      supply = supply.filter((_, at) => !chosen.has(at));
    } else unmatched.push(target);
  }
  return unmatched.length > 0 ? [...groups, [...unmatched, ...supply]] : groups;
}
