import { stepsForAll, visitAllGroups } from "./all-groups";
import type { Effort } from "../effort";
import { type Group, type Pool, sizeOf } from "./pool";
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

/** Listing all sizes at once is chosen when it costs no more than this many times the next size alone. */
const WORTH_OF_ALL_SIZES = 3;

export function bytesPerGroup(size: number): number {
  return 200 + 12 * size;
}

/** About how many steps `extendList` takes, its matches aside. */
export function stepsToExtend(pool: Pool, list: GroupList, effort: Effort): number {
  const forAll = stepsForAll(pool);
  const forSize = stepsForSize(pool, list.listedSize + 1, effort);
  return forAll <= WORTH_OF_ALL_SIZES * forSize ? forAll : forSize;
}

/** Adds the groups of the next size, and of larger sizes where that is as cheap, but no more than `most` groups. */
export function extendList(pool: Pool, list: GroupList, most: number, effort: Effort): GroupList {
  const size = list.listedSize + 1;
  const steps = stepsToExtend(pool, list, effort);
  if (steps === Infinity) effort.giveUp();
  // A search for a single group is likely to end early.
  if (most > 1) effort.require(steps);
  const room = Math.min(most, effort.freeBytes / 4 / bytesPerGroup(size));
  const found =
    steps === stepsForAll(pool)
      ? listManySizes(pool, size, room, Math.min(Math.ceil(room / 2), 20 + Math.sqrt(steps) / 8), effort)
      : listOneSize(pool, size, room, effort);
  return { ...found, groups: list.groups.concat(found.groups), truncated: list.truncated || found.truncated };
}

function listOneSize(pool: Pool, size: number, room: number, effort: Effort): GroupList {
  const groups: Group[] = [];
  visitGroupsOfSize(pool, size, effort, (group) => groups.push(group) < room);
  return { groups, listedSize: size, truncated: groups.length > 0 && groups.length >= room };
}

/** Lists from size `least` up. Whenever more than `plenty` groups have turned up, the largest size is dropped. */
function listManySizes(pool: Pool, least: number, room: number, plenty: number, effort: Effort): GroupList {
  // At most one group of a partition has over half of the integers, and that one is simply what is left over.
  const range = { least, most: Math.max(least, sizeOf(pool) >> 1) };
  let groups: Group[] = [];
  visitAllGroups(pool, range, effort, (group) => {
    groups.push(group);
    if (groups.length > plenty && range.most > least) {
      effort.spend(2 * groups.length);
      const largest = groups.reduce((size, { length }) => Math.max(size, length), least);
      range.most = Math.max(least, largest - 1);
      groups = groups.filter(({ length }) => length <= range.most);
    }
    return groups.length < room;
  });
  groups.sort((a, b) => a.length - b.length);
  return { groups, listedSize: range.most, truncated: groups.length > 0 && groups.length >= room };
}
