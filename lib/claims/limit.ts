import { type Budget, OutOfTime, type StopReason } from "../core/budget";
import { OutOfReach } from "../core/out-of-reach";

/** What kept a number from being known. */
export interface Limit {
  readonly kind: "time" | "memory" | "out-of-reach";
  /** The limit on size, or what is known in spite of the limit. */
  readonly detail?: string;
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

export function limitOf(error: Error): Limit {
  return error instanceof OutOfReach ? { kind: error.reason, detail: error.message } : { kind: "time" };
}

export function errorOf({ kind, detail }: Limit): Error {
  return kind === "time" ? new OutOfTime(detail) : new OutOfReach(detail, kind);
}

/** A search knows only that its own share ran out. The whole budget knows why. */
export function explainLimit({ kind, detail }: Limit, budget: Budget): { stopped: StopReason; text: string } {
  if (kind !== "time") return { stopped: kind, text: detail! };
  const interrupted = budget.stopReason() === "interrupted";
  const when = interrupted ? "before the interrupt" : `within the time limit of ${budget.timeLimit} s`;
  return {
    stopped: interrupted ? "interrupted" : "time",
    text: `Not found ${when}.${detail ? ` ${detail}` : ""}`,
  };
}
