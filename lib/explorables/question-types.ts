// What passes between an explorable and its worker. `questions.ts` does the work.
import type { ClaimResult } from "../claims/result";
import type { Instance } from "../core/instance";
import type { Selection } from "../core/selection";
import type { Solution } from "../exact/solution";
import type { Triple } from "../reductions/triples";
import type { LemmaSubject } from "./subject";

export type Question =
  | { readonly about: "optimum" | "packing"; readonly multisets: Instance }
  | { readonly about: "matching"; readonly triples: readonly Triple[] }
  | { readonly about: "claim"; readonly subject: LemmaSubject };

export interface Answers {
  readonly optimum: Solution;
  /** The size of a largest matching. */
  readonly matching: number;
  /** A heaviest packing. */
  readonly packing: readonly Selection[];
  readonly claim: {
    readonly result: ClaimResult;
    /** Those of a proven optimum, or none. */
    readonly components: readonly Selection[];
    readonly claims: readonly { id: string; name: string; title: string; misprinted: boolean }[];
  };
}

export interface Reply<Value = unknown> {
  readonly value?: Value;
  readonly error?: string;
  /** False if more time might give a better answer. */
  readonly settled: boolean;
}
