import type { Budget, BudgetOptions } from "../core/budget";

/**
 * `verify` goes over the claims up to three times, and gives each search longer each time. So a quick claim is
 * settled before a slow one gets its chance, and an interrupt finds every claim looked at.
 */
export type Round = "quick" | "fair" | "patient";

const QUICK = { share: 0.02, mostSeconds: 0.2 };
const FAIR_SHARE = 0.25;
const PATIENT_SHARE = 0.8;

/** How one time limit is shared among all the searches that the claims need. */
export class Schedule {
  round: Round = "fair";
  /** Rises whenever a result is used that more time might improve. */
  hurries = 0;

  constructor(
    readonly budget: Budget,
    /** Whether to take a second opinion on each optimum. A hunt does that only for what it finds. */
    readonly crossChecks = true,
  ) {}

  /** The time for one search on this many integers. */
  allowance(size: number): BudgetOptions {
    const left = this.budget.secondsLeft();
    // The larger the instance, the less a search is likely to finish, and the less it is worth waiting for.
    const hope = size <= 100 ? 1 : size <= 20_000 ? 0.5 : 0.1;
    const timeLimit = {
      quick: Math.min(QUICK.share * left, QUICK.mostSeconds),
      fair: FAIR_SHARE * hope * left,
      patient: PATIENT_SHARE * left,
    }[this.round];
    return { timeLimit, onProgress: () => this.budget.expired() };
  }
}
