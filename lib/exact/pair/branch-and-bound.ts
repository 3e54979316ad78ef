import type { Effort } from "../effort";
import { type GroupList, bytesPerGroup, extendList } from "./group-list";
import { type Group, type Pool, copyOf, holds, integersOf, putBack, shorterSide, sizeOf, take } from "./pool";
import { type Prices, costOf, spendable } from "./prices";

export interface NodeBound {
  /** Valid for every group that the list allows, listed or not. */
  readonly prices: Prices;
  /** The listed group to decide on. Without one, the search lists larger groups. */
  readonly next: Group | undefined;
}
export type BoundingRule = (pool: Pool, list: GroupList, effort: Effort) => NodeBound;

/** One call frame is used for each group taken. */
const MOST_GROUPS = 1500;
const STEPS_PER_NODE = 200;
const STEPS_PER_LISTED_GROUP = 1000;

/**
 * Splits the pool into `wanted` groups, or proves that it has no such partition, by branch and bound: either some
 * group is in the partition, or it is struck off the list. A search that can do neither gives up through `effort`.
 */
export function branchAndBound(
  whole: Pool,
  wanted: number,
  start: GroupList,
  rule: BoundingRule,
  effort: Effort,
  /** Prices that are known to hold for every group. */
  standingPrices?: Prices,
): Group[] | "impossible" {
  if (wanted > MOST_GROUPS) effort.giveUp();
  const pool = copyOf(whole);
  const taken: Group[] = [];
  let exhaustive = !start.truncated;

  function split(needed: number, inherited: GroupList): boolean {
    // What is left sums to 0, so it is the last group.
    if (needed === 1) return sizeOf(pool) > 0;
    if (shorterSide(pool) < needed) return false;
    const usable = standingPrices
      ? affordableGroups(pool, inherited.groups, standingPrices, needed)
      : inherited.groups;
    if (!usable) return false;
    let list = { ...inherited, groups: usable };
    let heldBytes = 0;
    for (;;) {
      effort.spend(STEPS_PER_NODE + 2 * list.groups.length * list.listedSize);
      // Any one group splits the pool in two.
      if (needed === 2 && list.groups.length > 0 && list.groups[0].length < sizeOf(pool)) {
        take(pool, list.groups[0]);
        taken.push(list.groups[0]);
        return true;
      }
      const { prices, next } = rule(pool, list, effort);
      const groups = affordableGroups(pool, list.groups, prices, needed);
      if (!groups) break;

      if (!next) {
        if (list.listedSize >= sizeOf(pool) && list.groups.length === 0) break;
        const most = needed === 2 ? 1 : Math.max(2, effort.stepsLeft / STEPS_PER_LISTED_GROUP);
        list = extendList(pool, { ...list, groups }, most, effort);
        exhaustive &&= !list.truncated;
        const bytes = (list.groups.length - groups.length) * bytesPerGroup(list.listedSize);
        effort.hold(bytes);
        heldBytes += bytes;
        continue;
      }
      if (groups.includes(next)) {
        take(pool, next);
        taken.push(next);
        const bytes = 32 * groups.length + 8 * pool.counts.length;
        effort.hold(bytes);
        if (split(needed - 1, { ...list, groups: groups.filter((group) => holds(pool, group)) })) return true;
        effort.release(bytes);
        taken.pop();
        putBack(pool, next);
      }
      list = { ...list, groups: groups.filter((group) => group !== next) };
    }
    effort.release(heldBytes);
    return false;
  }

  if (split(wanted, start)) return [...taken, integersOf(pool)];
  return exhaustive ? "impossible" : effort.giveUp();
}

/** The groups that can be in a partition into `wanted` groups, or undefined if the prices rule out every such partition. */
function affordableGroups(
  pool: Pool,
  groups: readonly Group[],
  prices: Prices,
  wanted: number,
): Group[] | undefined {
  const most = spendable(pool, prices, wanted);
  return most < prices.cheapestGroup
    ? undefined
    : groups.filter((group) => costOf(group, prices.ofKind) <= most);
}
