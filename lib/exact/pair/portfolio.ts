import { Random } from "../../core/random";
import { carve } from "./carve";
import { packWithKnapsack, pricesByKnapsack } from "./column-generation";
import type { Effort } from "./effort";
import { NOTHING_LISTED, bytesPerGroup, extendList, stepsToExtend } from "./group-list";
import { type Guide, searchGroups } from "./group-search";
import { guideByLinearProgram } from "./lp-guide";
import { peel } from "./peel";
import { type Group, type Pool, shorterSide, sizeOf } from "./pool";
import { type Prices, mostGroups } from "./prices";
import { regroup } from "./regroup";
import { packGivenGroups, roundPacking } from "./rounding";
import { guideBySize } from "./size-guide";
import type { Standings } from "./standings";

/** Up to this many integers a group is left to the exact searches. */
const SEARCHABLE_SIZE = 48;

/**
 * No one technique suits every instance, and it is hard to tell beforehand which will. So they take turns, each with
 * the same share of steps, and share what they find. The caller raises the share from round to round.
 */
export class Portfolio {
  /** The partition whose largest group `peel` works on. */
  seedGroups: readonly Group[];
  private list = NOTHING_LISTED;
  private readonly random = new Random("portfolio");
  private knapsackGroups: Group[] = [];
  private knapsackPrices: Prices | undefined;

  constructor(
    private readonly pool: Pool,
    private readonly standings: Standings,
    private readonly effort: Effort,
  ) {
    this.seedGroups = standings.groups;
  }

  playRound(share: number): void {
    const turns = [
      () => this.listMoreGroups(share),
      () => this.closeIn(guideBySize, share),
      () => this.useKnapsack(share),
      () => this.closeIn(guideByLinearProgram, share),
      () => this.roundListedGroups(share),
      () => this.splitLargeGroups(share),
      () => this.searchLocally(share),
    ];
    for (const turn of turns) if (!this.standings.settled) turn();
  }

  /** Lists groups once for all the searches, as long as the list stays short enough to scan at every node. */
  private listMoreGroups(share: number): void {
    const { pool, effort, standings } = this;
    const before = this.list;
    effort.within(2 * share, () => {
      while (!standings.settled && 2 * this.list.listedSize < sizeOf(pool)) {
        const { groups, listedSize } = this.list;
        // A better partition has a group no larger than its average, so sizes up to that are worth a higher cost.
        const needed = listedSize < Math.floor(sizeOf(pool) / (standings.groups.length + 1));
        if (groups.length > Math.sqrt(share) / 32) return;
        if (!needed && stepsToExtend(pool, this.list, effort) > share / 2) return;
        const longer = extendList(pool, this.list, share / 200, effort);
        if (longer.truncated) return;
        this.list = longer;
        this.bound(guideBySize);
      }
    });
    effort.freeBytes -=
      (this.list.groups.length - before.groups.length) * bytesPerGroup(this.list.listedSize);
  }

  private bound(guide: Guide): void {
    const { prices } = guide(this.pool, this.list, this.effort);
    const method = guide === guideBySize ? "the argument of Lemma 2.8" : "an exactly checked linear program";
    this.standings.limit(
      mostGroups(this.pool, prices),
      `every group of up to ${this.list.listedSize} integers was listed, and ${method} allows no more`,
    );
  }

  /** Searches from both ends: to refute the limit, and to beat the best partition. */
  private closeIn(guide: Guide, share: number): void {
    const { pool, effort, standings } = this;
    const decide = (wanted: number): void => {
      const found = searchGroups(pool, wanted, this.list, guide, effort, this.knapsackPrices);
      if (found !== "impossible") standings.offer(found);
      else standings.limit(wanted - 1, `an exhaustive search found no way to form ${wanted}`);
    };
    effort.within(share, () => {
      this.bound(guide);
      while (!standings.settled) decide(standings.most);
    });
    effort.within(share / 2, () => {
      while (standings.groups.length + 1 < standings.most) decide(standings.groups.length + 1);
    });
  }

  private useKnapsack(share: number): void {
    const { pool, effort, standings } = this;
    effort.within(share, () => {
      if (!this.knapsackPrices) {
        // Groups from an unfinished earlier turn are kept, but behind the small listed ones.
        this.knapsackGroups = [...new Set([...this.list.groups, ...this.knapsackGroups])];
        this.knapsackPrices = pricesByKnapsack(pool, this.knapsackGroups, effort);
      }
      standings.limit(
        mostGroups(pool, this.knapsackPrices),
        "a linear program over groups of every size, checked exactly, allows no more",
      );
      while (!standings.settled)
        standings.offer(roundPacking(pool, this.knapsackGroups, packWithKnapsack, this.random, effort));
    });
  }

  /** For when the values are too large for the knapsack, and the groups too many for a search to take one by one. */
  private roundListedGroups(share: number): void {
    const { pool, effort, random, list } = this;
    if (this.knapsackPrices || list.groups.length === 0) return;
    this.standings.offer(
      effort.within(share, () => roundPacking(pool, list.groups, packGivenGroups, random, effort)),
    );
  }

  private splitLargeGroups(share: number): void {
    const { pool, effort, standings, random, seedGroups } = this;
    if (sizeOf(pool) >= 5 * shorterSide(pool)) {
      effort.within(share, () => {
        while (!standings.settled) standings.offer(carve(pool, share / 2, random, effort));
      });
    }
    const largest = seedGroups.reduce((a, b) => (b.length > a.length ? b : a));
    if (largest.length <= SEARCHABLE_SIZE) return;
    const pieces = effort.within(4 * share, () => peel(pool, largest, share / 10, random, effort));
    if (pieces) standings.offer(seedGroups.filter((group) => group !== largest).concat(pieces));
  }

  private searchLocally(share: number): void {
    const { pool, effort, standings } = this;
    if (standings.groups.length < 3) return;
    const groups = [...standings.groups];
    effort.within(share, () => {
      while (!standings.settled) {
        regroup(pool, groups, this.random, effort);
        standings.offer(groups);
      }
    });
  }
}
