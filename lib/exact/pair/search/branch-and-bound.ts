import type { Effort } from "../../effort";
import { type GroupList, bytesPerGroup, extendList, planListing } from "../listing/group-list";
import { type Group, type Pool, copyOf, holds, integersOf, shorterSide, sizeOf, take } from "../pool";
import { type Prices, affordableGroups } from "../prices";

/** What a bounding rule says of one node of the search. */
export interface NodeBound {
  /** Valid for every group that the list allows, listed or not. */
  readonly prices: Prices;
  /** The listed group to branch on. Without one, the search lists larger groups. */
  readonly branchOn: Group | undefined;
  /** The rule for the node's children, if it has a head start, and the memory that this holds on to. */
  readonly warmStart?: { readonly rule: BoundingRule; readonly bytes: number };
}

/** Bounds the number of groups in a pool. It may stop as soon as the bound is below `needed`. */
export type BoundingRule = (pool: Pool, list: GroupList, needed: number, effort: Effort) => NodeBound;

/** The task of splitting what is left of the pool into `needed` groups. */
interface Node {
  readonly pool: Pool;
  readonly needed: number;
  readonly list: GroupList;
  readonly rule: BoundingRule;
  readonly taken: Taken | undefined;
  /** The memory held by the nodes on the way here. */
  readonly bytes: number;
}

interface Taken {
  readonly group: Group;
  readonly before: Taken | undefined;
}

/** A search goes one level down for each group, so larger partitions are left to other techniques. */
const MOST_GROUPS = 1500;
const STEPS_PER_NODE = 200;
const STEPS_PER_LISTED_GROUP = 1000;

/**
 * Splits a pool into `wanted` groups, or proves that it has no such partition, by depth-first branch and bound
 * (Land and Doig, 1960): either some group is in the partition, or it is struck off the list.
 */
export class BranchAndBound {
  private readonly stack: Node[] = [];
  private exhaustive: boolean;

  constructor(
    pool: Pool,
    readonly wanted: number,
    readonly list: GroupList,
    rule: BoundingRule,
    /** Prices that are known to hold for every group. */
    readonly known?: Prices,
  ) {
    this.exhaustive = !list.truncated && wanted <= MOST_GROUPS;
    if (wanted <= MOST_GROUPS) this.push({ pool, needed: wanted, list, rule, taken: undefined, bytes: 0 });
  }

  /** The search has ended without an answer, because it had to work from a truncated list. */
  get inconclusive(): boolean {
    return this.stack.length === 0 && !this.exhaustive;
  }

  /** The memory that the search holds between runs. */
  get bytes(): number {
    return this.stack.at(-1)?.bytes ?? 0;
  }

  /** Gives up through `effort` if it has no answer. After running out of steps, the next call carries on. */
  run(effort: Effort): Group[] | "impossible" {
    const mostListed = Math.max(2, effort.stepsLeft / STEPS_PER_LISTED_GROUP);
    for (let node = this.stack.at(-1); node; node = this.stack.at(-1)) {
      // What is left sums to 0, so it is the last group.
      if (node.needed === 1) return groupsOf({ group: integersOf(node.pool), before: node.taken });
      effort.hold(node.bytes);
      const children = this.branch(node, mostListed, effort);
      effort.release(node.bytes);
      this.stack.pop();
      for (const child of children) this.push(child);
    }
    return this.exhaustive ? "impossible" : effort.giveUp();
  }

  private push(node: Node): void {
    const { pool, list, needed } = node;
    if (shorterSide(pool) < needed) return;
    const groups = this.known ? affordableGroups(pool, list.groups, this.known, needed) : list.groups;
    if (groups) this.stack.push(groups === list.groups ? node : { ...node, list: { ...list, groups } });
  }

  /** The children of a node, the one to try first last. */
  private branch(node: Node, mostListed: number, effort: Effort): Node[] {
    const { pool, needed, list } = node;
    effort.spend(STEPS_PER_NODE + 2 * list.groups.length * list.listedSize);
    // Any one group splits the pool in two.
    if (needed === 2 && list.groups[0]?.length < sizeOf(pool)) return [taking(node, list.groups[0])];

    const { prices, branchOn, warmStart } = node.rule(pool, list, needed, effort);
    const groups = affordableGroups(pool, list.groups, prices, needed);
    if (!groups) return [];
    const rule = warmStart?.rule ?? node.rule;

    if (!branchOn) {
      if (list.listedSize >= sizeOf(pool) && list.groups.length === 0) return [];
      // The smallest group of the partition is no larger than the average.
      const listing = planListing(pool, list, effort, Math.floor(sizeOf(pool) / needed));
      const longer = extendList(pool, { ...list, groups }, needed === 2 ? 1 : mostListed, effort, listing);
      this.exhaustive &&= !longer.truncated;
      const bytes = (longer.groups.length - groups.length) * bytesPerGroup(longer.listedSize);
      return [{ ...node, rule, list: longer, bytes: node.bytes + bytes }];
    }
    const struck = { ...node, rule, list: { ...list, groups: groups.filter((group) => group !== branchOn) } };
    if (struck.list.groups.length === groups.length) return [struck];
    const bytes = node.bytes + (warmStart?.bytes ?? 0) + 32 * groups.length + 8 * pool.counts.length;
    return [struck, taking({ ...node, rule, bytes, list: { ...list, groups } }, branchOn)];
  }
}

function taking(node: Node, group: Group): Node {
  const pool = copyOf(node.pool);
  take(pool, group);
  const list = { ...node.list, groups: node.list.groups.filter((other) => holds(pool, other)) };
  return { ...node, pool, list, needed: node.needed - 1, taken: { group, before: node.taken } };
}

function groupsOf(last: Taken): Group[] {
  const groups: Group[] = [];
  for (let taken: Taken | undefined = last; taken; taken = taken.before) groups.push(taken.group);
  return groups.reverse();
}
