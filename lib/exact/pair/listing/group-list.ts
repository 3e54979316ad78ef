import type { Effort } from "../../effort";
import { type Group, type Pool, kindsOf, sizeOf } from "../pool";
import { type Join, joinsForAllSizes, joinsForSizes } from "./joins";
import { visitGroupsOfJoins } from "./meet-in-the-middle";
import { stepsForSize, visitGroupsOfSize } from "./small-groups";

/** The groups that a search may still use: the listed ones, and any that is larger than `listedSize`. */
export interface GroupList {
  /** Smallest first. */
  readonly groups: readonly Group[];
  readonly listedSize: number;
  /** There were too many groups to list them all. Such a list can lead to a partition, but proves nothing. */
  readonly truncated: boolean;
}

/** With the common integers gone, no group has fewer than three. */
export const NOTHING_LISTED: GroupList = { groups: [], listedSize: 2, truncated: false };

/** The cheapest way to list the groups of the next size, and of those up to `largest` with it. */
export interface Listing {
  readonly largest: number;
  /** About how many steps it takes, its matches aside. Infinity if it does not fit in memory. */
  readonly steps: number;
  /** Without these, it is `visitGroupsOfSize`. */
  readonly joins?: readonly Join[];
}

/** More sizes are listed at once if that costs no more than this many times the next size alone. */
const WORTH_OF_MORE_SIZES = 3;
/** The same, for all the sizes that will be needed anyway. */
const WORTH_OF_THE_GOAL = 9;
/** Outside these limits `joinsForSizes` gains little, or takes long to plan. */
const MOVING_CUT = { leastSize: 5, mostSize: 40, mostKinds: 2000, leastSteps: 1e5 };

export function bytesPerGroup(size: number): number {
  return 200 + 12 * size;
}

/** Sizes beyond the next one are of use up to `goal`. */
export function planListing(pool: Pool, list: GroupList, effort: Effort, goal = 0): Listing {
  const size = list.listedSize + 1;
  const kindCount = kindsOf(pool).length;
  const byJoins = (joins: Join[] | undefined, largest: number): Listing => ({
    joins,
    largest,
    steps: joins?.reduce((total, { steps }) => total + steps, 0) ?? Infinity,
  });
  const upTo = (largest: number): Listing => {
    effort.spend(2 * kindCount * largest ** 2);
    return byJoins(joinsForSizes(pool, size, largest, effort.freeBytes), largest);
  };

  let best: Listing = { largest: size, steps: stepsForSize(pool, size, effort) };
  if (best.steps < 1000) return best;
  // At most one group of a partition has over half of the integers, and that one is simply what is left over.
  const all = byJoins(joinsForAllSizes(pool, effort.freeBytes), Math.max(size, sizeOf(pool) >> 1));
  const { leastSize, mostSize, mostKinds, leastSteps } = MOVING_CUT;
  const movingCutPays =
    size >= leastSize &&
    size <= mostSize &&
    kindCount <= mostKinds &&
    Math.min(best.steps, all.steps) >= leastSteps;
  if (movingCutPays) {
    const moving = upTo(size);
    if (moving.steps < best.steps) best = moving;
  }
  const affordable = WORTH_OF_MORE_SIZES * best.steps;
  if (all.steps <= affordable) return all;
  if (movingCutPays && goal > size && goal <= mostSize) {
    const [whole] = [upTo(goal), all].sort((a, b) => a.steps - b.steps);
    if (whole.steps <= WORTH_OF_THE_GOAL * best.steps) return whole;
  }
  while (movingCutPays && best.largest < Math.min(goal, mostSize)) {
    const more = upTo(best.largest + 1);
    if (more.steps > affordable) break;
    best = more;
  }
  return best;
}

/** Adds the groups of the next size, and of larger sizes where that is as cheap, but no more than `most` groups. */
export function extendList(
  pool: Pool,
  list: GroupList,
  most: number,
  effort: Effort,
  listing = planListing(pool, list, effort),
): GroupList {
  const size = list.listedSize + 1;
  if (listing.steps === Infinity) effort.giveUp();
  // A search for a single group is likely to end early.
  if (most > 1) effort.require(listing.steps);
  const room = Math.min(most, effort.freeBytes / 4 / bytesPerGroup(size));
  const plenty = Math.min(Math.ceil(room / 2), 20 + Math.sqrt(listing.steps) / 8);
  const range = { least: size, most: listing.largest };
  let groups: Group[] = [];

  /** Whenever more than `plenty` groups have turned up, the largest size is dropped. */
  function keep(group: Group): boolean {
    groups.push(group);
    if (groups.length > plenty && range.most > size) {
      effort.spend(2 * groups.length);
      const largest = groups.reduce((longest, { length }) => Math.max(longest, length), size);
      range.most = Math.max(size, largest - 1);
      groups = groups.filter(({ length }) => length <= range.most);
    }
    return groups.length < room;
  }

  if (listing.joins) visitGroupsOfJoins(pool, listing.joins, range, effort, keep);
  else visitGroupsOfSize(pool, size, effort, keep);
  if (range.most > size) groups.sort((a, b) => a.length - b.length);
  const truncated = list.truncated || (groups.length > 0 && groups.length >= room);
  return { groups: list.groups.concat(groups), listedSize: range.most, truncated };
}
