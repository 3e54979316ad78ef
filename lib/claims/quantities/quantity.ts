import type { Evidence } from "../evidence";
import type { Rational } from "../formula/bounds";
import type { Limit } from "../limit";
import type { ClaimText, ClaimWitness } from "../result";

/** A count, or bounds on it, and how it was found. */
export interface Measure<Value = number> {
  readonly least: Value;
  readonly most: Value;
  readonly method: string;
  /** Why the bounds differ, when they do. */
  readonly limit?: Limit;
  /** A function, because a hunt makes thousands of measures and shows one. */
  readonly witness?: () => ClaimWitness;
}

/** What a name in a formula stands for. Its symbol is that of the notebooks. */
export interface Quantity extends ClaimText {
  /** The paper's symbol, where that is another. */
  readonly printed?: ClaimText;
  readonly meaning: string;
  /** Undefined where there is no such number, as for the smallest set of none. A line that names it is skipped. */
  readonly measure: (evidence: Evidence) => Measure<Rational> | undefined;
}
export type Quantities = Readonly<Record<string, Quantity>>;

export function quantity(
  text: string,
  latex: string,
  meaning: string,
  measure: Quantity["measure"],
): Quantity {
  return { text, latex, meaning, measure };
}

export function printedAs(text: string, latex: string, own: Quantity): Quantity {
  return { ...own, printed: { text, latex } };
}

export function exactly<Value extends Rational>(
  value: Value,
  method: string,
  witness?: () => ClaimWitness,
): Measure<Value extends number ? number : Value>;
export function exactly(value: Rational, method: string, witness?: () => ClaimWitness): Measure<Rational> {
  return { least: value, most: value, method, witness };
}

/** Bounds that meet are exact, and need no excuse. */
export function bounded(measure: Measure): Measure {
  return measure.least === measure.most ? { ...measure, limit: undefined } : measure;
}

export const COUNTED = "counted";

/** A quantity that needs no more than counting. */
export function counted(
  text: string,
  latex: string,
  meaning: string,
  count: (evidence: Evidence) => Rational | undefined,
): Quantity {
  return quantity(text, latex, meaning, (evidence) => {
    const value = count(evidence);
    return value === undefined ? undefined : exactly(value, COUNTED);
  });
}

/** A quantity that the proof has no letter for, and that is shown as a word or two. */
export function tally(
  word: string,
  meaning: string,
  count: (evidence: Evidence) => number | undefined,
): Quantity {
  return counted(word, `\\text{${word}}`, meaning, count);
}

export function total(counts: readonly number[]): number {
  return counts.reduce((a, b) => a + b, 0);
}

/** For a measure of a smaller instance, whose positions would mislead beside the whole one. */
export function withTextWitness(measure: Measure): Measure {
  const { witness } = measure;
  return { ...measure, witness: witness && (() => ({ text: witness().text })) };
}
