import type { Budget } from "../core/budget";
import { OutOfReach } from "../core/out-of-reach";

const STEPS_BETWEEN_CLOCK_READINGS = 20_000;

/**
 * Counts work in steps of a few nanoseconds. The techniques take turns by this count and never by the clock,
 * so a run that finishes takes the same path on every machine.
 */
export class Effort {
  steps = 0;
  /** How many more bytes the tables and lists may take. */
  freeBytes: number;
  private limit: number;
  private nextClockReading = 0;

  constructor(
    readonly budget: Budget,
    { steps = Infinity, bytes = Infinity }: { steps?: number; bytes?: number } = {},
  ) {
    this.limit = steps;
    this.freeBytes = bytes;
  }

  get stepsLeft(): number {
    return this.limit - this.steps;
  }

  /** Runs `work`, but abandons it and gives undefined if it needs more than `steps` or gives up. */
  within<Result>(steps: number, work: () => Result): Result | undefined {
    const { limit, freeBytes } = this;
    this.limit = Math.min(limit, this.steps + steps);
    try {
      return work();
    } catch (error) {
      if (error instanceof OutOfReach) return undefined;
      throw error;
    } finally {
      this.limit = limit;
      this.freeBytes = freeBytes;
    }
  }

  /** Throws `OutOfTime` once the time is up, and `OutOfReach` once the steps are. */
  spend(steps = 1): void {
    this.steps += steps;
    if (this.steps >= this.nextClockReading) {
      this.nextClockReading = this.steps + STEPS_BETWEEN_CLOCK_READINGS;
      this.budget.check();
    }
    if (this.steps > this.limit) this.giveUp();
  }

  /** Gives up before starting on work that is known not to fit. */
  require(steps: number, bytes = 0): void {
    if (steps > this.stepsLeft || bytes > this.freeBytes) this.giveUp();
  }

  /** Counts memory as taken until it is released, or until the enclosing `within` ends. */
  hold(bytes: number): void {
    this.require(0, bytes);
    this.freeBytes -= bytes;
  }

  release(bytes: number): void {
    this.freeBytes += bytes;
  }

  giveUp(): never {
    throw new OutOfReach("The search has used up its share of steps or memory.");
  }
}
