import { Budget, type BudgetOptions, type StopReason } from "../../core/budget";
import { requireCount } from "../../core/errors";
import { Random, type Seed } from "../../core/random";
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
  /** What was tried exhaustively, up to reordering, such as "every instance with a sum up to 9". */
  readonly covered?: string;
  /** Whether the time limit ended it, so that another run may get further or less far. */
  readonly outOfTime: boolean;
  /** Why it ended: "proven" after a counterexample or with nothing left to try, and "tries" when they ran out. */
  readonly stopped: StopReason | "tries";
}

const DEFAULT_SECONDS = 25;
const MOST_SECONDS_FOR_A_TRY = 5;

/** Hands out candidates, first in order and then at random, while tries and time last. */
export class Expedition<Candidate> {
  /** Whether every smaller candidate has been handed out before the latest. */
  exhaustive = true;
  private tried = 0;
  private covered: string | undefined;
  private outOfTime = false;
  private readonly budget: Budget;
  private readonly tries: number;
  private readonly random: Random;

  constructor(
    private readonly space: Space<Candidate>,
    limits: HuntLimits,
    defaultTries = 10_000,
  ) {
    this.budget = new Budget(limits, DEFAULT_SECONDS);
    this.tries = requireCount(limits.tries ?? defaultTries, "tries", 1);
    this.random = new Random(limits.seed ?? 1);
  }

  get effort(): HuntEffort {
    const stopped = this.outOfTime
      ? (this.budget.stopReason() ?? "time")
      : this.exhaustive
        ? "proven"
        : "tries";
    return { tried: this.tried, covered: this.covered, outOfTime: this.outOfTime, stopped };
  }

  *candidates(): Generator<Candidate> {
    if (yield* this.inOrder()) return;
    this.exhaustive = false;
    while (this.tried < this.tries && this.beginTry()) yield this.space.draw(this.random);
  }

  /** Follows smaller candidates for as long as one of them is `stillGood`. */
  shrink(candidate: Candidate, stillGood: (smaller: Candidate) => boolean): Candidate {
    for (const smaller of this.space.smaller(candidate)) {
      if (!this.beginTry()) break;
      if (stillGood(smaller)) return this.shrink(smaller, stillGood);
    }
    return candidate;
  }

  /** The clock for one try, so that one hard candidate does not use up the hunt. */
  budgetForATry(): Budget {
    return new Budget({
      timeLimit: Math.min(this.budget.secondsLeft(), MOST_SECONDS_FOR_A_TRY),
      onProgress: () => this.budget.expired(),
    });
  }

  /** Returns whether it got through the whole space. */
  private *inOrder(): Generator<Candidate, boolean> {
    for (const { candidate, covered } of this.space.inOrder()) {
      this.covered = covered;
      const halfway = 2 * this.tried >= this.tries || 2 * this.budget.seconds() >= this.budget.timeLimit;
      if (halfway || !this.beginTry()) {
        this.outOfTime = 2 * this.tried < this.tries;
        return false;
      }
      yield candidate;
    }
    this.covered = "every instance within the limits on size and value";
    return true;
  }

  private beginTry(): boolean {
    this.budget.status = `${this.tried} tried`;
    if (this.budget.expired()) {
      this.outOfTime = true;
      return false;
    }
    this.tried++;
    return true;
  }
}
