import type { Evidence, Limit } from "../evidence";
import type { ClaimWitness } from "../result";

/** A count, or bounds on it, and how it was found. */
export interface Measure {
  readonly least: number;
  readonly most: number;
  readonly method: string;
  /** Why the bounds differ, when they do. */
  readonly limit?: Limit;
  /** A function, because a hunt makes thousands of measures and shows one. */
  readonly witness?: () => ClaimWitness;
}

/** What a name in a formula stands for. */
export interface Quantity {
  readonly text: string;
  readonly latex: string;
  readonly meaning: string;
  /** Undefined where there is no such number, as for the smallest set of none. A step that names it is skipped. */
  readonly measure: (evidence: Evidence) => Measure | undefined;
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

export function exactly(value: number, method: string, witness?: () => ClaimWitness): Measure {
  return { least: value, most: value, method, witness };
}

export const COUNTED = "counted";

/** A quantity that needs no more than counting. */
export function counted(
  text: string,
  latex: string,
  meaning: string,
  count: (evidence: Evidence) => number,
): Quantity {
  return quantity(text, latex, meaning, (evidence) => exactly(count(evidence), COUNTED));
}

/** For a measure of a smaller instance, whose positions would mislead beside the whole one. */
export function withTextWitness(measure: Measure): Measure {
  const { witness } = measure;
  return { ...measure, witness: witness && (() => ({ text: witness().text })) };
}
