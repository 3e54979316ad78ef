import { type BudgetOptions, OutOfTime } from "../core/budget";
import type { CommonPartition } from "../core/common-partition";
import { type Instance, integerCount } from "../core/instance";
import type { TripleReduction } from "../reductions/reduce-triples";
import { type Limit, withinLimits } from "./limit";
import type { Round, Schedule } from "./schedule";

/** Up to here, whatever is not a search takes no time to speak of, and is done even after the time has run out. */
const MOST_INTEGERS_FOR_FREE = 1000;

interface Memo {
  /** The value, or the error of the limit that was reached. */
  readonly outcome: unknown;
  /** The round in which the clock cut it short, or cut short something that it used. */
  readonly hurriedIn: Round | undefined;
}

/** One instance under examination, and all that has been computed about it, which the claims share. */
export class Evidence {
  readonly size: number;
  readonly memos = new Map<unknown, Memo>();

  constructor(
    readonly multisets: Instance,
    readonly schedule: Schedule,
    readonly given: { readonly reduction?: TripleReduction; readonly partition?: CommonPartition } = {},
  ) {
    this.size = integerCount(multisets);
  }

  /** Evidence about a smaller instance that a proof speaks of. It runs on the same clock. */
  about(multisets: Instance): Evidence {
    return new Evidence(multisets, this.schedule);
  }

  /** The options to give a search. */
  allowance(): BudgetOptions {
    return this.schedule.allowance(this.size);
  }
}

/**
 * Makes a computation run once for each instance, even if it ends at a limit. If the clock had a hand in its
 * result, it runs again in the next round, and is then given its `earlier` value.
 */
export function memoize<Value>(
  compute: (evidence: Evidence, earlier?: Value) => Value,
): (evidence: Evidence) => Value {
  function run(evidence: Evidence, earlier: Value | undefined): Memo {
    const { schedule, size } = evidence;
    const before = schedule.hurries;
    const outcome = withinLimits(() => {
      if (size > MOST_INTEGERS_FOR_FREE || schedule.budget.timeLimit === 0) schedule.budget.check();
      return compute(evidence, earlier);
    });
    const cutShort = outcome instanceof OutOfTime || (outcome as { limit?: Limit })?.limit?.kind === "time";
    return {
      outcome: outcome instanceof Error ? (earlier ?? outcome) : outcome,
      hurriedIn: cutShort || schedule.hurries > before ? schedule.round : undefined,
    };
  }
  return (evidence) => {
    const { schedule, memos } = evidence;
    let memo = memos.get(compute);
    if (!memo || (memo.hurriedIn && memo.hurriedIn !== schedule.round && !schedule.budget.expired())) {
      memo = run(evidence, memo?.outcome instanceof Error ? undefined : (memo?.outcome as Value));
      memos.set(compute, memo);
    }
    if (memo.hurriedIn) schedule.hurries++;
    if (memo.outcome instanceof Error) throw memo.outcome;
    return memo.outcome as Value;
  };
}
