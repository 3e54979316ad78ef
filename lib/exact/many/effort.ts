import type { Budget } from "../../core/budget";

/** The work gave up for a reason other than the clock, and so at the same place in every run. */
export class OutOfReach extends Error {
  override name = "OutOfReach";
}

const STEPS_BETWEEN_CLOCK_READINGS = 5000;

/** Counts steps of work. Deciding by steps, and never by seconds, is what makes a finished run repeatable. */
export class Effort {
  steps = 0;
  private nextReading = 0;

  constructor(
    readonly budget: Budget,
    private readonly stepLimit = Infinity,
  ) {}

  /** Throws `OutOfTime` or `OutOfReach` when the work must stop. */
  spend(steps = 1): void {
    this.steps += steps;
    if (this.steps < this.nextReading) return;
    this.nextReading = this.steps + STEPS_BETWEEN_CLOCK_READINGS;
    this.budget.check();
    if (this.steps > this.stepLimit) throw new OutOfReach();
  }
}
