import type { StopReason } from "../core/budget";
import type { Part } from "../core/common-partition";
import type { Selection } from "../core/selection";
import type { Instance } from "../core/instance";
import type { Triple } from "../reductions/triples";

/** What a check says of one instance. `undecided` means that a limit was reached, never that there is doubt. */
export type Verdict = "holds" | "fails" | "not-applicable" | "undecided";

/** The same words twice: as plain text, and as text with LaTeX between `\(` and `\)`. */
export interface ClaimText {
  readonly text: string;
  readonly latex: string;
}

/** A number known exactly, or known to lie between two bounds. Each is an exact fraction, such as "16/5" or "4". */
export interface ExactBounds {
  readonly least: string;
  readonly most: string;
  /** "16/5", or "3..5" when the bounds differ. */
  readonly text: string;
}

/** One equation or inequality, with the numbers filled in. */
export interface ClaimComparison {
  /** In symbols: "|MCIP| ≤ |S| + |T| − 1". */
  readonly formula: ClaimText;
  /** In numbers: "4 ≤ 3 + 3 − 1". A number that could not be computed is "?". */
  readonly filled: ClaimText;
  /** Of a chain, or of comparisons joined by "and" or "or", the fields below describe the one that decides. */
  readonly relation: "≤" | "≥" | "=" | "≠" | "<" | ">";
  /** Each side is missing if a number in it could not be computed. */
  readonly left?: ExactBounds;
  readonly right?: ExactBounds;
  /** By how much it holds: negative when it fails. For an equation, the right side less the left. */
  readonly slack?: ExactBounds;
  /** Whether the two sides are known to be equal. */
  readonly tight: boolean;
  readonly verdict: "holds" | "fails" | "undecided";
  /** In a few words: "tight", "slack 1/5", "off by 1", or the limit that was reached. */
  readonly margin: string;
  /** The kind of limit that left it undecided. */
  readonly stopped?: StopReason;
  /** Why the proof may take this step, or what a check means in words. */
  readonly because?: string;
}

/** The object behind a number. The data beside the text is left out past 200 integers. */
export interface ClaimWitness {
  /** Such as "{2, 2, 3, 3}". A long one is cut short. */
  readonly text: string;
  /** Parts and groups give positions in the multisets of their case. */
  readonly parts?: readonly Part[];
  readonly groups?: readonly Selection[];
  readonly triples?: readonly Triple[];
}

/** A number that a check used, and where it came from. */
export interface ClaimQuantity {
  /** Its name in formulas. */
  readonly name: string;
  readonly symbol: ClaimText;
  readonly meaning: string;
  /** Missing if it could not be computed. */
  readonly value?: ExactBounds;
  /** How it was computed, or the limit that kept it from being computed. */
  readonly method: string;
  readonly witness?: ClaimWitness;
}

/** One try of a claim. A claim about any common partition has one for each partition tried. */
export interface ClaimCase {
  /** Empty when the case is simply the instance. */
  readonly label: string;
  /** The multisets that the case speaks of. Left out past 200 integers. */
  readonly multisets?: Instance;
  /** The statement, and the algorithms and constructions that it speaks of. These alone decide the verdict. */
  readonly comparisons: readonly ClaimComparison[];
  /** The steps of its proof, in order. */
  readonly steps: readonly ClaimComparison[];
  readonly quantities: readonly ClaimQuantity[];
}

/** What `verify` found for one claim. */
export interface ClaimResult {
  readonly kind: "claim-result";
  /** Such as "2.6". */
  readonly id: string;
  /** Such as "Lemma 2.6". */
  readonly name: string;
  readonly title: string;
  /** The statement that was checked: the corrected one, unless the printed one was asked for. */
  readonly statement: ClaimText;
  readonly verdict: Verdict;
  /** "proven" once the verdict is settled; for an undecided one, the kind of limit that was reached. */
  readonly stopped: StopReason;
  /** One line: the deciding comparison, the unmet hypothesis, or the limit that was reached. */
  readonly reason: string;
  /** Each hypothesis that the instance does not meet, with why. With `ignoreHypotheses` there is still a verdict. */
  readonly unmet: readonly string[];
  readonly cases: readonly ClaimCase[];
  /** For a lemma that a common integer makes not applicable: the same lemma, once those are set aside. */
  readonly remainder?: { readonly instance: string; readonly result: ClaimResult };
  /** Errata that touch the claim, and what was checked in place of a statement about all instances. */
  readonly notes: readonly string[];
}

/** What `verify` says of a partition that it was given. One that is not valid is refused with an error. */
export interface OwnPartitionReport {
  readonly valid: true;
  readonly size: number;
  /** Missing if there was no time even for bounds. */
  readonly optimum?: ExactBounds;
  /** Whether it is a minimum partition. Missing if the bounds leave that open. */
  readonly optimal?: boolean;
}

/** What `verify` returns. */
export interface Verification {
  readonly kind: "verification";
  /** The instance; for triples, the one that f makes of them. */
  readonly multisets: Instance;
  readonly triples?: readonly Triple[];
  readonly asPrinted: boolean;
  readonly ownPartition?: OwnPartitionReport;
  /** "proven" when no claim is undecided. Otherwise what stopped it: "time" whenever a longer limit might help. */
  readonly stopped: StopReason;
  /** In the order asked for, which by default is the paper's. */
  readonly results: readonly ClaimResult[];
}
