import type { Effort } from "../effort";
import type { Bounds } from "./bounds";
import { type GroupList, NOTHING_LISTED, bytesPerGroup, extendList, planListing } from "./listing/group-list";
import { pricesByKnapsack } from "./lp/column-generation";
import { DualSimplex } from "./lp/dual-simplex";
import { suitsKnapsack } from "./lp/knapsack";
import { PrimalSimplex } from "./lp/primal-simplex";
import { type Group, type Pool, sizeOf } from "./pool";
import { type Prices, mostGroups } from "./prices";
import { pricesBySize } from "./search/size-bound";

const STEPS_PER_LISTED_GROUP = 400;
/** The groups of one size are some thirty times those of the size before. */
const GROWTH_PER_SIZE = 30;
/** No search could scan a longer list at every node. */
const MOST_LISTED = 300_000;

/** What is worked out once about the whole pool, for all the techniques: lists of groups, and prices. */
export class Knowledge {
  /** Prices that hold for the groups of every size, once column generation has found them. */
  prices: Prices | undefined;
  /** The groups that column generation has met. */
  columns: Group[] = [];
  /** Whether listing has found a group, even if only in a list too long to keep. */
  hasMetGroups = false;
  /** Each list includes the one before it. */
  private readonly lists = [NOTHING_LISTED];
  private listsCanGrow = true;
  private master: PrimalSimplex | undefined;
  private root: { list: GroupList; program: DualSimplex } | undefined;

  constructor(
    private readonly pool: Pool,
    private readonly bounds: Bounds,
    private readonly effort: Effort,
  ) {}

  get bytes(): number {
    const { groups, listedSize } = this.lists.at(-1)!;
    return (
      groups.length * bytesPerGroup(listedSize) + (this.master?.bytes ?? 0) + (this.root?.program.bytes ?? 0)
    );
  }

  /** The first list with more groups than this, or else the longest. */
  listLongerThan(length: number): GroupList {
    return this.lists.find(({ groups }) => groups.length > length) ?? this.lists.at(-1)!;
  }

  /** A list that is short enough to scan at every node of a search of this many steps. */
  listFor(steps: number): GroupList {
    return this.listLongerThan(scannable(steps));
  }

  /** Lists larger groups, while the list is short enough for a search, or is no longer than `wantedLength`. */
  listMore(steps: number, wantedLength: number): void {
    const { pool, effort, bounds, lists } = this;
    const room = Math.min(MOST_LISTED, steps / STEPS_PER_LISTED_GROUP);
    const longest = Math.max(scannable(steps / 2), Math.min(wantedLength, room / GROWTH_PER_SIZE));
    const lastStep = effort.steps + steps;
    // A listing that takes a little longer than was planned should not be lost.
    effort.within(1.5 * steps, () => {
      for (let list = lists.at(-1)!; this.listsCanGrow && !bounds.closed; list = lists.at(-1)!) {
        if (list.groups.length > longest || 2 * list.listedSize >= sizeOf(pool)) return;
        // Listing up to the average size of a group is what can lower the bound next.
        const listing = planListing(pool, list, effort, Math.floor(sizeOf(pool) / bounds.upperBound));
        // A better partition has a group no larger than its average, so sizes up to that are worth a higher cost.
        const needed = list.listedSize < Math.floor(sizeOf(pool) / (bounds.incumbent.length + 1));
        if (listing.steps > Math.min(lastStep - effort.steps, needed ? steps : steps / 4)) return;
        const longer = extendList(pool, list, room, effort, listing);
        this.hasMetGroups ||= longer.groups.length > 0;
        if (longer.truncated) {
          this.listsCanGrow = room < MOST_LISTED;
          return;
        }
        lists.push(longer);
        effort.hold((longer.groups.length - list.groups.length) * bytesPerGroup(longer.listedSize));
        this.tighten(pricesBySize(pool, longer, effort), longer, "the argument of Lemma 2.8");
      }
    });
  }

  /** Works towards `prices`, and carries on where the last call stopped. */
  generateColumns(steps: number): void {
    const { pool, effort } = this;
    if (this.prices || !suitsKnapsack(pool)) return;
    effort.within(steps, () => {
      this.master ??= new PrimalSimplex(pool, effort);
      // The small listed groups go in front, where partial pricing looks first.
      this.columns = [...new Set([...this.listFor(steps).groups, ...this.columns])];
      this.prices = pricesByKnapsack(pool, this.master, this.columns, effort);
      this.master = this.root = undefined;
      const reason = "a linear program over groups of every size, checked exactly, allows no more";
      this.bounds.tighten(mostGroups(pool, this.prices), reason);
    });
  }

  /** The linear program for the whole pool and one of the lists. It carries on where the last call stopped. */
  solvedProgram(list: GroupList): DualSimplex {
    const { pool, effort } = this;
    if (this.root?.list !== list) {
      const parent = this.root?.program ?? DualSimplex.start(pool, this.prices, effort);
      this.root = { list, program: parent.child(pool, list, effort) };
    }
    const program = this.root.program.solve(0, effort);
    this.tighten(program.exactPrices(), list, "an exactly checked linear program");
    return program;
  }

  private tighten(prices: Prices, { listedSize }: GroupList, method: string): void {
    const reason = `every group of up to ${listedSize} integers was listed, and ${method} allows no more`;
    this.bounds.tighten(mostGroups(this.pool, prices), reason);
  }
}

function scannable(steps: number): number {
  return Math.sqrt(steps) / 32;
}
