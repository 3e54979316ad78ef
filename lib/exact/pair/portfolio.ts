import { Random } from "../../core/random";
import { carve } from "./carve";
import { packWithKnapsack, pricesByKnapsack } from "./column-generation";
import type { Effort } from "../effort";
import { NOTHING_LISTED, bytesPerGroup, extendList, stepsToExtend } from "./group-list";
import { type BoundingRule, branchAndBound } from "./branch-and-bound";
import { boundByLinearProgram } from "./lp-bound";
import { peel } from "./peel";
import { type Group, type Pool, shorterSide, sizeOf } from "./pool";
import { type Prices, mostGroups } from "./prices";
import { regroup } from "./regroup";
import { packGivenGroups, roundPacking } from "./rounding";
import { boundBySize } from "./size-bound";
import type { Bounds } from "./bounds";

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
    private readonly bounds: Bounds,
    private readonly effort: Effort,
  ) {
    this.seedGroups = bounds.incumbent;
  }

  playRound(share: number): void {
    const turns = [
      () => this.listMoreGroups(share),
      () => this.closeIn(boundBySize, share),
      () => this.useKnapsack(share),
      () => this.closeIn(boundByLinearProgram, share),
      () => this.roundListedGroups(share),
      () => this.splitLargeGroups(share),
      () => this.searchLocally(share),
    ];
    for (const turn of turns) if (!this.bounds.closed) turn();
  }

  /** Lists groups once for all the searches, as long as the list stays short enough to scan at every node. */
  private listMoreGroups(share: number): void {
    const { pool, effort, bounds } = this;
    const before = this.list;
    effort.within(2 * share, () => {
      while (!bounds.closed && 2 * this.list.listedSize < sizeOf(pool)) {
        const { groups, listedSize } = this.list;
        // A better partition has a group no larger than its average, so sizes up to that are worth a higher cost.
        const needed = listedSize < Math.floor(sizeOf(pool) / (bounds.incumbent.length + 1));
        if (groups.length > Math.sqrt(share) / 32) return;
        if (!needed && stepsToExtend(pool, this.list, effort) > share / 2) return;
        const longer = extendList(pool, this.list, share / 200, effort);
        if (longer.truncated) return;
        this.list = longer;
        this.bound(boundBySize);
      }
    });
    effort.freeBytes -=
      (this.list.groups.length - before.groups.length) * bytesPerGroup(this.list.listedSize);
  }

  private bound(rule: BoundingRule): void {
    const { prices } = rule(this.pool, this.list, this.effort);
    const method = rule === boundBySize ? "the argument of Lemma 2.8" : "an exactly checked linear program";
    this.bounds.tighten(
      mostGroups(this.pool, prices),
      `every group of up to ${this.list.listedSize} integers was listed, and ${method} allows no more`,
    );
  }

  /** Searches from both ends: to refute the limit, and to beat the best partition. */
  private closeIn(rule: BoundingRule, share: number): void {
    const { pool, effort, bounds } = this;
    const decide = (wanted: number): void => {
      const found = branchAndBound(pool, wanted, this.list, rule, effort, this.knapsackPrices);
      if (found !== "impossible") bounds.offer(found);
      else bounds.tighten(wanted - 1, `an exhaustive search found no way to form ${wanted}`);
    };
    effort.within(share, () => {
      this.bound(rule);
      while (!bounds.closed) decide(bounds.upperBound);
    });
    effort.within(share / 2, () => {
      while (bounds.incumbent.length + 1 < bounds.upperBound) decide(bounds.incumbent.length + 1);
    });
  }

  private useKnapsack(share: number): void {
    const { pool, effort, bounds } = this;
    effort.within(share, () => {
      if (!this.knapsackPrices) {
        // Groups from an unfinished earlier turn are kept, but behind the small listed ones.
        this.knapsackGroups = [...new Set([...this.list.groups, ...this.knapsackGroups])];
        this.knapsackPrices = pricesByKnapsack(pool, this.knapsackGroups, effort);
      }
      bounds.tighten(
        mostGroups(pool, this.knapsackPrices),
        "a linear program over groups of every size, checked exactly, allows no more",
      );
      while (!bounds.closed)
        bounds.offer(roundPacking(pool, this.knapsackGroups, packWithKnapsack, this.random, effort));
    });
  }

  /** For when the values are too large for the knapsack, and the groups too many for a search to take one by one. */
  private roundListedGroups(share: number): void {
    const { pool, effort, random, list } = this;
    if (this.knapsackPrices || list.groups.length === 0) return;
    this.bounds.offer(
      effort.within(share, () => roundPacking(pool, list.groups, packGivenGroups, random, effort)),
    );
  }

  private splitLargeGroups(share: number): void {
    const { pool, effort, bounds, random, seedGroups } = this;
    if (sizeOf(pool) >= 5 * shorterSide(pool)) {
      effort.within(share, () => {
        while (!bounds.closed) bounds.offer(carve(pool, share / 2, random, effort));
      });
    }
    const largest = seedGroups.reduce((a, b) => (b.length > a.length ? b : a));
    if (largest.length <= SEARCHABLE_SIZE) return;
    const pieces = effort.within(4 * share, () => peel(pool, largest, share / 10, random, effort));
    if (pieces) bounds.offer(seedGroups.filter((group) => group !== largest).concat(pieces));
  }

  private searchLocally(share: number): void {
    const { pool, effort, bounds } = this;
    if (bounds.incumbent.length < 3) return;
    const groups = [...bounds.incumbent];
    effort.within(share, () => {
      while (!bounds.closed) {
        regroup(pool, groups, this.random, effort);
        bounds.offer(groups);
      }
    });
  }
}
