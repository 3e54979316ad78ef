import { Random } from "../../core/random";
import type { Effort } from "../effort";
import type { Bounds } from "./bounds";
import { Annealing } from "./heuristics/annealing";
import { bisect } from "./heuristics/bisect";
import { carve } from "./heuristics/carve";
import { peel } from "./heuristics/peel";
import { regroup } from "./heuristics/regroup";
import { roundPacking } from "./heuristics/rounding";
import { Knowledge } from "./knowledge";
import { knapsackPricing } from "./lp/column-generation";
import { partialPricing } from "./lp/primal-simplex";
import { type Group, type Pool, shorterSide, sizeOf } from "./pool";
import type { Technique } from "./schedule";
import { BranchAndBound } from "./search/branch-and-bound";
import { diving, pseudocosts } from "./search/branching";
import { boundByLinearProgram } from "./search/lp-bound";
import { boundBySize } from "./search/size-bound";

/** From this many groups on, they compete for integers in ways that only the linear program sees. */
const MANY_GROUPS = 12;
/** Beyond this gap a search of a large pool is unlikely to close it. */
const NARROW_GAP = 3;
/** Up to this many integers a group is left to the exact searches. */
const SEARCHABLE_SIZE = 48;
/** The linear program takes the first list that is longer than this: a short one to dive, and a long one to prove. */
const LIST_LENGTH = { dive: 1000, proof: 8000 };
const STEPS_PER_DIVE = 3e7;
/** With fewer, annealing is over before it has found a good packing. */
const STEPS_TO_ANNEAL = 1e7;

/** The techniques for two multisets. They all narrow the same `Bounds`, and draw on the same `Knowledge`. */
export class Portfolio {
  /** The partition whose largest group `peel` works on. */
  seedGroups: readonly Group[];
  private readonly knowledge: Knowledge;
  private readonly random = new Random("portfolio");
  /** The one search that goes on from turn to turn. */
  private proof: BranchAndBound | undefined;

  constructor(
    private readonly pool: Pool,
    private readonly bounds: Bounds,
    private readonly effort: Effort,
  ) {
    this.seedGroups = bounds.incumbent;
    this.knowledge = new Knowledge(pool, bounds, effort);
  }

  /** In the order of their turns. */
  techniques(): Technique[] {
    const { bounds, knowledge, effort } = this;
    const technique = (
      turn: (steps: number) => void,
      isPromising: () => boolean = () => false,
    ): Technique => ({
      isPromising,
      takeTurn: (steps) =>
        effort.within(Infinity, () => {
          effort.hold(knowledge.bytes + (this.proof?.bytes ?? 0));
          turn(steps);
        }),
    });
    const always = (): boolean => true;
    const unsplit = (): boolean => bounds.incumbent.length === 1;
    const fewGroups = (): boolean => !this.manyGroups;
    const nearlyClosed = (): boolean => this.manyGroups && bounds.gap <= NARROW_GAP;
    const likelyToBeBeaten = (): boolean => nearlyClosed() && bounds.gap > 1;
    return [
      technique((steps) => knowledge.listMore(2 * steps, nearlyClosed() ? LIST_LENGTH.proof : 0), always),
      technique((steps) => this.searchBySize(steps), fewGroups),
      technique((steps) => knowledge.generateColumns(steps), always),
      technique((steps) => this.round(steps)),
      technique((steps) => this.splitLargeGroups(steps), unsplit),
      technique((steps) => this.dive(this.manyGroups ? steps : steps / 2), nearlyClosed),
      technique((steps) => this.prove(bounds.gap === 1 ? 2 * steps : steps), nearlyClosed),
      technique((steps) => this.searchLocally(steps)),
      technique((steps) => this.anneal(2 * steps), likelyToBeBeaten),
    ];
  }

  private get manyGroups(): boolean {
    return this.bounds.upperBound >= MANY_GROUPS;
  }

  private decide(search: BranchAndBound): void {
    this.record(search.wanted, search.run(this.effort));
  }

  private record(wanted: number, found: Group[] | "impossible"): void {
    if (found !== "impossible") this.bounds.offer(found);
    else this.bounds.tighten(wanted - 1, `an exhaustive search found no way to form ${wanted}`);
  }

  /** Searches from both ends: to refute the bound, and to beat the incumbent. */
  private searchBySize(steps: number): void {
    const { pool, effort, bounds, knowledge } = this;
    const list = knowledge.listFor(steps);
    // With no group to branch on, a search would only repeat the listing.
    if (!knowledge.hasMetGroups) return;
    const decide = (wanted: number): void =>
      this.decide(new BranchAndBound(pool, wanted, list, boundBySize, knowledge.prices));
    effort.within(steps, () => {
      while (!bounds.closed) decide(bounds.upperBound);
    });
    effort.within(steps / 2, () => {
      while (bounds.gap > 1) decide(bounds.incumbent.length + 1);
    });
  }

  /** Short searches with random restarts, since one that starts badly may take very long to recover. */
  private dive(steps: number): void {
    const { pool, effort, bounds, knowledge } = this;
    if (!knowledge.hasMetGroups) return;
    const list = knowledge.listLongerThan(LIST_LENGTH.dive);
    effort.within(steps, () => {
      const rule = boundByLinearProgram(knowledge.solvedProgram(list), diving(this.random));
      for (let attempt = 0; !bounds.closed; attempt++) {
        // It aims in turn at a half, a quarter and an eighth of the gap.
        const wanted = bounds.incumbent.length + Math.ceil(bounds.gap / 2 ** (1 + (attempt % 3)));
        effort.spend(1000);
        effort.within(Math.min(steps / 2, STEPS_PER_DIVE), () =>
          this.decide(new BranchAndBound(pool, wanted, list, rule, knowledge.prices)),
        );
      }
    });
  }

  /** One long search to refute the bound. It starts afresh only when that, the list or the prices have changed. */
  private prove(steps: number): void {
    const { pool, effort, bounds, knowledge } = this;
    const { prices } = knowledge;
    const list = knowledge.listLongerThan(LIST_LENGTH.proof);
    const isCurrent = (proof: BranchAndBound): boolean =>
      proof.wanted === bounds.upperBound &&
      proof.list === list &&
      proof.known === prices &&
      !proof.inconclusive;
    effort.within(steps, () => {
      while (this.manyGroups && knowledge.hasMetGroups && !bounds.closed) {
        if (!this.proof || !isCurrent(this.proof)) {
          const root = knowledge.solvedProgram(knowledge.listLongerThan(LIST_LENGTH.dive));
          if (bounds.closed) return;
          const rule = boundByLinearProgram(root, pseudocosts());
          this.proof = new BranchAndBound(pool, bounds.upperBound, list, rule, prices);
        }
        this.decide(this.proof);
      }
    });
  }

  /** For groups that are too many for a search to take one by one. */
  private round(steps: number): void {
    const { pool, effort, bounds, random, knowledge } = this;
    const { groups } = knowledge.listFor(steps);
    effort.within(steps, () => {
      while (knowledge.prices && !bounds.closed)
        bounds.offer(roundPacking(pool, knowledge.columns, knapsackPricing, random, effort));
      if (groups.length > 0 && !bounds.closed)
        bounds.offer(roundPacking(pool, groups, (_, known) => partialPricing(known, effort), random, effort));
    });
  }

  private splitLargeGroups(steps: number): void {
    const { pool, effort, bounds, random, seedGroups } = this;
    if (bounds.incumbent.length === 1) effort.within(steps / 4, () => this.record(2, bisect(pool, effort)));
    if (sizeOf(pool) >= 5 * shorterSide(pool)) {
      effort.within(steps, () => {
        while (!bounds.closed) bounds.offer(carve(pool, 0.8 * steps, random, effort));
      });
    }
    const largest = seedGroups.reduce((a, b) => (b.length > a.length ? b : a));
    if (largest.length <= SEARCHABLE_SIZE) return;
    const pieces = effort.within(4 * steps, () => peel(pool, largest, steps / 10, random, effort));
    if (pieces) bounds.offer(seedGroups.filter((group) => group !== largest).concat(pieces));
  }

  private anneal(steps: number): void {
    const { pool, effort, bounds } = this;
    const list = this.knowledge.listLongerThan(LIST_LENGTH.dive);
    if (!this.manyGroups || steps < STEPS_TO_ANNEAL || list.groups.length === 0) return;
    effort.within(steps, () => {
      const annealing = new Annealing(pool, list, this.random, effort);
      while (!bounds.closed) bounds.offer(annealing.tryFor(bounds.incumbent.length + 1));
    });
  }

  private searchLocally(steps: number): void {
    const { pool, effort, bounds } = this;
    if (bounds.incumbent.length < 3) return;
    const groups = [...bounds.incumbent];
    effort.within(steps, () => {
      while (!bounds.closed) {
        regroup(pool, groups, this.random, effort);
        bounds.offer(groups);
      }
    });
  }
}
