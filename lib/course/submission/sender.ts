import type { SubmittedFile } from "./files";
import type { Lms } from "./lms-names";

/** Who handed a piece of work in. */
export interface Sender {
  /** Tells submissions apart and stays the same from run to run, so that marks find their student again. */
  readonly key: string;
  /** The keys that an earlier version gave to the same work. */
  readonly formerKeys?: readonly string[];
  readonly name: string;
  readonly lms?: Lms;
  readonly lmsId?: string;
  readonly late: boolean;
  /** These two are as in `LmsName`, for the latest upload. */
  readonly submittedAt?: string;
  readonly returnAs?: string;
}

export interface Submission extends Sender {
  /** The latest upload comes first. */
  readonly files: readonly SubmittedFile[];
}

export const NAME_ORDER = new Intl.Collator("en", { numeric: true });

export function byName(a: Sender, b: Sender): number {
  return NAME_ORDER.compare(a.name, b.name) || a.key.localeCompare(b.key, "en");
}
