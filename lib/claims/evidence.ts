import { type Budget, type BudgetOptions, OutOfTime, type StopReason } from "../core/budget";
import type { CommonPartition } from "../core/common-partition";
import { type Instance, integerCount } from "../core/instance";
import { OutOfReach } from "../core/out-of-reach";
import type { TripleReduction } from "../reductions/reduce-triples";

const PATIENT_SHARE = 0.7;

/** One instance under examination, and all that has been computed about it, which the claims share. */
export class Evidence {
  readonly size: number;
  readonly known = new Map<unknown, { value: unknown } | { limit: Error }>();

  constructor(
    readonly multisets: Instance,
    readonly budget: Budget,
    readonly given: { readonly reduction?: TripleReduction; readonly partition?: CommonPartition } = {},
    /** Whether a search may take most of the time that is left. */
    private readonly patient = false,
  ) {
    this.size = integerCount(multisets);
  }

  /** Evidence about a smaller instance that a proof speaks of. It runs on the same clock. */
  about(multisets: Instance): Evidence {
    return new Evidence(multisets, this.budget, {}, this.patient);
  }

  /** A fresh start, for the claims that are still open once all the others have had their turn. */
  withMorePatience(): Evidence {
    return new Evidence(this.multisets, this.budget, this.given, true);
  }

  /**
   * A share of the time that is left, so that one hard number does not leave every later claim undecided.
   * The larger the instance, the less a search is likely to finish, and the less it is worth waiting for.
   */
  allowance(share: number): BudgetOptions {
    const patience = this.size <= 100 ? 1 : this.size <= 20_000 ? 0.3 : 0.03;
    const timeLimit =
      (this.patient ? Math.max(share, PATIENT_SHARE) : share * patience) * this.budget.secondsLeft();
    return { timeLimit, onProgress: () => this.budget.expired() };
  }
}

/** Makes a computation run at most once for each instance, even if it ends at a limit. */
export function fact<Value>(compute: (evidence: Evidence) => Value): (evidence: Evidence) => Value {
  return (evidence) => {
    let entry = evidence.known.get(compute);
    if (!entry) {
      const outcome = withinLimits(() => {
        evidence.budget.check();
        return compute(evidence);
      });
      entry = outcome instanceof Error ? { limit: outcome } : { value: outcome };
      evidence.known.set(compute, entry);
    }
    if ("limit" in entry) throw entry.limit;
    return entry.value as Value;
  };
}

/** The result, or the error if a limit on time or size stopped the work. Any other error is a real one. */
export function withinLimits<Value>(work: () => Value): Value | Error {
  try {
    return work();
  } catch (error) {
    if (error instanceof OutOfTime || error instanceof OutOfReach) return error;
    throw error;
  }
}

/** What kept a number or a verdict from being known. */
export interface Limit {
  readonly stopped: Exclude<StopReason, "proven">;
  readonly text: string;
}

/** A computation that runs out of time knows only its own share, so the whole limit is named. */
export function limitOf(error: Error, { budget }: Evidence): Limit {
  if (error instanceof OutOfReach) return { stopped: error.reason, text: error.message };
  return budget.stopReason() === "interrupted"
    ? { stopped: "interrupted", text: "Not found before the interrupt." }
    : { stopped: "time", text: `Not found within the time limit of ${budget.timeLimit} s.` };
}
