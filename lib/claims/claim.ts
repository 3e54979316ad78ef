import type { Evidence } from "./evidence";
import type { Quantities } from "./quantities/quantity";
import type { ClaimText } from "./result";

/** A lemma or theorem of the paper, in our words. */
export interface Claim {
  /** The paper's number, such as "2.6". */
  readonly id: string;
  /** Such as "Lemma 2.6". */
  readonly name: string;
  readonly title: string;
  /** Corrected, where the printed text is wrong. */
  readonly statement: ClaimText;
  /** The printed statement, only where it differs. */
  readonly printed?: ClaimText;
  /** What the claim needs of an instance, such as "exactly two multisets". */
  readonly hypotheses: readonly string[];
  /** The ids of the claims that its proof in the notebooks uses. */
  readonly restsOn: readonly string[];
  readonly notes: readonly string[];
}

export interface Hypothesis {
  /** It completes "Needs …". */
  readonly text: string;
  /** Why the instance does not meet it, or undefined when it does. */
  readonly objection: (evidence: Evidence) => string | undefined;
  /** Set where the statement would have no meaning without it, so that `ignoreHypotheses` must leave it be. */
  readonly essential?: boolean;
}

/** A comparison to check, such as "MCIP <= m + n - 1". Its names are quantities. */
export interface Line {
  readonly formula: string;
  readonly because?: string;
  /** Set where the paper's text and that of the notebooks differ. */
  readonly only?: "printed" | "corrected";
}

/** One try of a claim. What it leaves out, it takes from the claim and the instance. */
export interface Case {
  readonly label: string;
  readonly evidence?: Evidence;
  readonly quantities?: Quantities;
  readonly checks?: readonly Line[];
  readonly steps?: readonly Line[];
}

/** A claim with its check. */
export interface ClaimDefinition extends Omit<Claim, "id" | "hypotheses" | "notes"> {
  readonly hypotheses: readonly Hypothesis[];
  /** By default, the number in its name. */
  readonly id?: string;
  readonly notes?: readonly string[];
  /** The paper's wording, where the notebooks say more or use other letters, and both are right. */
  readonly inPaper?: ClaimText;
  /** Set where no order of the integers or of the multisets can change the verdict. */
  readonly ignoresOrder?: boolean;
  /** The statement first, and then the constructions and algorithms that it speaks of. These decide the verdict. */
  readonly checks: readonly Line[];
  /** The steps of its proof. */
  readonly steps?: readonly Line[];
  /** Names of its own, beside those that every claim has. */
  readonly quantities?: Quantities;
  /** Quantities to show, although no formula names them. */
  readonly alsoShown?: readonly string[];
  /** By default, the instance is the one case. */
  readonly cases?: (evidence: Evidence) => readonly Case[];
}

/** "2.6" for "Lemma 2.6". */
export function idOf({ id, name }: Pick<ClaimDefinition, "id" | "name">): string {
  return id ?? name.replace(/^(lemma|theorem)\s*/i, "");
}

/** Writes a sentence once for both styles: a pair is [plain text, LaTeX]. */
export function words(...pieces: (string | readonly [text: string, latex: string])[]): ClaimText {
  return {
    text: pieces.map((piece) => (typeof piece === "string" ? piece : piece[0])).join(""),
    latex: pieces.map((piece) => (typeof piece === "string" ? piece : `\\(${piece[1]}\\)`)).join(""),
  };
}

/** The steps of a ≤ b ≤ c …: each link is [relation, next expression, reason]. */
export function chain(first: string, ...links: (readonly [string, string, string])[]): Line[] {
  return links.map(([relation, next, because], index) => ({
    formula: `${index === 0 ? first : links[index - 1][1]} ${relation} ${next}`,
    because,
  }));
}

/** One bound, for each of several numbers: the optimum, an algorithm's result, and so on. */
export function forEach(names: readonly string[], bound: string): Line[] {
  return names.map((name) => ({ formula: `${name} ${bound}` }));
}

/** The same lines, for one version of the text alone. */
export function only(version: Line["only"], lines: readonly Line[]): Line[] {
  return lines.map((line) => ({ ...line, only: version }));
}
