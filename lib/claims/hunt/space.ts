import type { Random } from "../../core/random";

/** The candidates that a hunt may try. */
export interface Space<Candidate> {
  /** All of them, smallest first, up to reordering. Each comes with what has been covered before it, in words. */
  inOrder(): Iterable<{ readonly candidate: Candidate; readonly covered: string | undefined }>;
  draw(random: Random): Candidate;
  /** Candidates that are like this one but smaller, so that following them must come to an end. */
  smaller(candidate: Candidate): Iterable<Candidate>;
}
