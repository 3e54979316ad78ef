import type { Random } from "../../../core/random";
import type { Effort } from "../../effort";
import { NOTHING_LISTED, extendList, planListing } from "../listing/group-list";
import { type Group, type Pool, copyOf, holds, integersOf, sizeOf, subPool, take } from "../pool";

const LARGEST_SIZE = 12;
const STEPS_PER_GROUP = 300;

/**
 * Splits a group that is too large to search: takes groups out of it greedily, by rising size. Where listing a size
 * would take more than `stepsPerSize`, it looks among a random sample of the integers.
 */
export function peel(
  whole: Pool,
  large: Group,
  stepsPerSize: number,
  random: Random,
  effort: Effort,
): Group[] {
  effort.spend(50 * large.length);
  const { pool: original, lift } = subPool(whole, large);
  const pool = copyOf(original);
  const taken: Group[] = [];

  /** Whether it took anything. */
  function takeFromSample(size: number): boolean {
    const list = { ...NOTHING_LISTED, listedSize: size - 1 };
    effort.spend(50 * sizeOf(pool));
    const integers = random.shuffled(integersOf(pool));
    let sample = subPool(pool, integers);
    while (integers.length > size && planListing(sample.pool, list, effort).steps > stepsPerSize / 2) {
      integers.length = Math.floor(0.85 * integers.length);
      effort.spend(30 * integers.length);
      sample = subPool(pool, integers);
    }
    const before = taken.length;
    const { groups } = extendList(sample.pool, list, stepsPerSize / STEPS_PER_GROUP / 4, effort);
    for (const group of random
      .shuffled(groups)
      .sort((a, b) => a.length - b.length)
      .map(sample.lift)) {
      if (!holds(pool, group)) continue;
      take(pool, group);
      taken.push(group);
    }
    return taken.length > before;
  }

  for (let size = 3; size <= LARGEST_SIZE; size++) {
    effort.within(4 * stepsPerSize, () => {
      while (sizeOf(pool) >= 2 * size && takeFromSample(size));
    });
  }
  if (sizeOf(pool) > 0) taken.push(integersOf(pool));
  return taken.map(lift);
}
