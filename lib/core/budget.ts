import { InputError, describeValue } from "./errors";

/** What a long computation says about itself while it runs. */
export interface Progress {
  readonly seconds: number;
  /** One line for a person, such as "between 31 and 33 parts". */
  readonly message: string;
}
export type ProgressListener = (progress: Progress) => void;

/** The options of every call that may run for long. */
export interface BudgetOptions {
  /** In seconds. `Infinity` means no limit. */
  readonly timeLimit?: number;
  /** Called about twice a second, once the work has run for a second. */
  readonly onProgress?: ProgressListener;
}

/** A search that has no partial answer to give ran past its time limit. `solve` and `verify` never throw this. */
export class OutOfTime extends Error {
  override name = "OutOfTime";
}

/** Why a computation ended. Only after `time` can a longer time limit help. */
export type StopReason = "proven" | "time" | "memory" | "out-of-reach" | "interrupted";

let isInterrupted = (): boolean => false;

/** Lets the command line end every budget at once, so that Ctrl-C gives the best answer so far. */
export function setInterruptCheck(check: () => boolean): void {
  isInterrupted = check;
}

let defaultListener: ProgressListener | undefined;

/** Lets the kernel and the command line show the progress of work that was given no listener of its own. */
export function setDefaultProgressListener(listener: ProgressListener | undefined): void {
  defaultListener = listener;
}

const FIRST_REPORT_SECONDS = 1;
const SECONDS_BETWEEN_REPORTS = 0.5;

/** The time that a computation may take. Looking at it is also what reports progress. */
export class Budget {
  /** The latest news, which the work overwrites as it goes. */
  status = "working";
  readonly timeLimit: number;
  private readonly listener: ProgressListener | undefined;
  private readonly started = Date.now();
  private nextReport = FIRST_REPORT_SECONDS;

  constructor({ timeLimit, onProgress }: BudgetOptions = {}, defaultTimeLimit = 10) {
    this.timeLimit = timeLimit ?? defaultTimeLimit;
    if (typeof this.timeLimit !== "number" || !(this.timeLimit >= 0)) {
      throw new InputError(
        `The time limit is ${describeValue(timeLimit)}, but it must be 0 or more seconds.`,
      );
    }
    this.listener = onProgress ?? defaultListener;
  }

  seconds(): number {
    return (Date.now() - this.started) / 1000;
  }

  secondsLeft(): number {
    return isInterrupted() ? 0 : Math.max(0, this.timeLimit - this.seconds());
  }

  /** Reads the clock, so a hot loop should ask only every few thousand steps. */
  expired(): boolean {
    const seconds = this.seconds();
    if (seconds >= this.nextReport) {
      this.nextReport = seconds + SECONDS_BETWEEN_REPORTS;
      this.listener?.({ seconds, message: this.status });
    }
    return seconds >= this.timeLimit || isInterrupted();
  }

  /** What has ended the budget, or undefined while it lasts. */
  stopReason(): "time" | "interrupted" | undefined {
    if (isInterrupted()) return "interrupted";
    return this.seconds() >= this.timeLimit ? "time" : undefined;
  }

  check(): void {
    if (this.expired()) throw new OutOfTime(`No answer within the time limit of ${this.timeLimit} s.`);
  }
}
