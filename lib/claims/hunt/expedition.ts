import { Budget, type BudgetOptions, type StopReason } from "../../core/budget";
import { requireCount } from "../../core/errors";
import { Random, type Seed } from "../../core/random";
import { Schedule } from "../schedule";
import type { Space } from "./space";

/** How long a hunt goes on. `timeLimit` is 25 s unless given. */
export interface HuntLimits extends BudgetOptions {
  /** How many candidates to try, half in order and half at random; shrinking adds some. Default 10,000, and 1,000 for triples. */
  readonly tries?: number;
  /** Default 1. A hunt that ends before its time limit gives the same result every time. */
  readonly seed?: Seed;
}

/** How far a hunt got. */
export interface HuntEffort {
  /** The candidates tried, those tried while shrinking included. */
  readonly tried: number;
  /** What was tried exhaustively, with every cap and the order of the integers. */
  readonly covered?: string;
  /** The caps that held for every try. Nothing is known of what lies past them. */
  readonly limits: string;
  /** Whether the time limit or an interrupt cut it short, so that another run may get further or less far. */
  readonly outOfTime: boolean;
  /** Why it ended: "proven" after a counterexample or with nothing left to try, and "tries" when they ran out. */
  readonly stopped: StopReason | "tries";
}

/** `room` is how far a candidate is from being a find. Without it there is nothing to climb on. */
export type Assess<Candidate> = (candidate: Candidate) => {
  readonly found?: boolean;
  readonly room?: number;
};

const DEFAULT_SECONDS = 25;
/** One search gets a quarter of this. */
const MOST_SECONDS_FOR_A_TRY = 20;
const SHARE_OF_TRIES = { standardOrder: 0.35, otherOrders: 0.15 };
const DRAWS_BEFORE_A_CLIMB = 50;
const MOST_STEPS_WITHOUT_GAIN = 50;

/** Tries candidates while tries and time last: the small ones in order, then random ones, from which it climbs. */
export class Expedition<Candidate> {
  private found: Candidate | undefined;
  private tried = 0;
  /** Every candidate up to these ranks has been tried: in the standard order, and in every order. */
  private readonly covered = { rank: 0, anyOrderRank: 0 };
  private foundInRank: number | undefined;
  private outOfTime = false;
  private readonly budget: Budget;
  private readonly tries: number;
  private readonly random: Random;

  constructor(
    private readonly space: Space<Candidate>,
    limits: HuntLimits,
    private readonly ignoresOrder = false,
    defaultTries = 10_000,
  ) {
    this.budget = new Budget(limits, DEFAULT_SECONDS);
    this.tries = requireCount(limits.tries ?? defaultTries, "tries", 1);
    this.random = new Random(limits.seed ?? 1);
  }

  get effort(): HuntEffort {
    const { rank, anyOrderRank } = this.covered;
    const settled = this.found !== undefined || anyOrderRank === this.space.topRank;
    return {
      tried: this.tried,
      covered: rank > 0 ? this.space.coverage(rank, anyOrderRank) : undefined,
      limits: this.space.limits,
      outOfTime: this.outOfTime,
      stopped: this.outOfTime ? (this.budget.stopReason() ?? "time") : settled ? "proven" : "tries",
    };
  }

  /** Whether every candidate of a lower rank than the find was tried, in every order that could matter. */
  get foundASmallest(): boolean {
    return this.foundInRank === this.covered.anyOrderRank + 1;
  }

  /** The first candidate that `assess` calls a find. */
  search(assess: Assess<Candidate>): Candidate | undefined {
    this.goThroughRanks(assess);
    while (this.covered.anyOrderRank < this.space.topRank && this.mayGoOn()) this.drawAndClimb(assess);
    return this.found;
  }

  /** Follows smaller candidates for as long as one of them is `stillGood`, within a share of the tries. */
  shrink(candidate: Candidate, stillGood: (smaller: Candidate) => boolean, share = Infinity): Candidate {
    const lastTry = this.tried + share * this.tries;
    const step = (from: Candidate): Candidate | undefined => {
      for (const smaller of this.space.smaller(from)) {
        if (this.tried >= lastTry || !this.hasTime()) break;
        this.tried++;
        if (stillGood(smaller)) return smaller;
      }
      return undefined;
    };
    let smallest = candidate;
    for (let next; (next = step(smallest));) smallest = next;
    return smallest;
  }

  /** The clock for one try, so that one hard candidate does not use up the hunt. */
  scheduleForATry(): Schedule {
    const timeLimit = Math.min(this.budget.secondsLeft(), MOST_SECONDS_FOR_A_TRY);
    return new Schedule(new Budget({ timeLimit, onProgress: () => this.budget.expired() }), false);
  }

  private goThroughRanks(assess: Assess<Candidate>): void {
    const { space, covered } = this;
    const left = { ...SHARE_OF_TRIES };
    /** Returns whether it got through them all. */
    const tryAll = (candidates: Iterable<Candidate>, kind: keyof typeof left): boolean => {
      for (const candidate of candidates) {
        if (left[kind] <= 0 || !this.mayGoOn()) return false;
        // The random tries are owed half of the time.
        this.outOfTime ||= 2 * this.budget.seconds() >= this.budget.timeLimit;
        if (this.outOfTime) return false;
        left[kind] -= 1 / this.tries;
        if (this.attempt(candidate, assess).found) return false;
      }
      return true;
    };
    function* reordered(rank: number): Generator<Candidate> {
      for (const candidate of space.ofRank(rank)) yield* space.otherOrders!(candidate);
    }
    for (let rank = 1; rank <= space.topRank; rank++) {
      const complete = tryAll(space.ofRank(rank), "standardOrder");
      if (complete) covered.rank = rank;
      const inEveryOrder =
        complete &&
        covered.anyOrderRank === rank - 1 &&
        (this.ignoresOrder || (space.otherOrders !== undefined && tryAll(reordered(rank), "otherOrders")));
      if (inEveryOrder) covered.anyOrderRank = rank;
      if (this.found !== undefined) this.foundInRank = rank;
      if (!complete || this.found !== undefined) return;
    }
  }

  /** Hill climbing from the best of some random draws. Level steps are taken too, since most slacks are whole. */
  private drawAndClimb(assess: Assess<Candidate>): void {
    let best: { candidate: Candidate; room: number; richness: number } | undefined;
    /** Returns whether it is a gain. */
    const consider = (candidate: Candidate): boolean => {
      const { room } = this.attempt(candidate, assess);
      const before = best?.room ?? Infinity;
      if (room === undefined || room > before) return false;
      const richness = this.space.richness(candidate);
      if (room < before || richness >= (best?.richness ?? 0)) best = { candidate, room, richness };
      return room < before;
    };
    for (let draw = 0; draw < DRAWS_BEFORE_A_CLIMB && this.mayGoOn(); draw++)
      consider(this.space.draw(this.random));
    for (let level = 0; best && level < MOST_STEPS_WITHOUT_GAIN && this.mayGoOn();) {
      level = consider(this.space.nearby(best.candidate, this.random)) ? 0 : level + 1;
    }
  }

  private attempt(candidate: Candidate, assess: Assess<Candidate>): ReturnType<Assess<Candidate>> {
    this.tried++;
    const assessment = assess(candidate);
    if (assessment.found) this.found = candidate;
    return assessment;
  }

  private mayGoOn(): boolean {
    return this.found === undefined && this.tried < this.tries && this.hasTime();
  }

  private hasTime(): boolean {
    this.budget.status = `${this.tried} tried`;
    const expired = this.budget.expired();
    this.outOfTime ||= expired;
    return !expired;
  }
}
