import { InputError, describeValue } from "../core/errors";
import { Random, type Seed } from "../core/random";
import { type Pieces, valuesOf } from "./pieces";

/** Given the values that remain, in their original order, names an index in S and an index in T. */
export type PickFunction = (S: readonly bigint[], T: readonly bigint[]) => readonly number[];

/**
 * What "arbitrarily pick" means in Figure 1: the first of each multiset, the largest of each, the smallest
 * of each, the largest of S with the smallest of T, the two nearest in value, any two, or your own choice.
 */
export type PickRule =
  "in-order" | "largest" | "smallest" | "largest-smallest" | "closest" | "random" | PickFunction;

export interface PickOptions {
  /** Default "in-order". Naming a rule runs the plain code, whose time is quadratic or more. */
  readonly rule?: PickRule;
  /** For whatever is chosen at random. Default 1. */
  readonly seed?: Seed;
}

/** A rule, ready for Figure 1 to call. */
export type Picker = (S: Pieces, T: Pieces) => readonly number[];

export function toPicker({ rule = "in-order", seed = 1 }: PickOptions): Picker {
  if (rule === "in-order") return () => [0, 0];
  const choose = typeof rule === "function" ? rule : namedRule(rule, new Random(seed));
  return (S, T) => {
    const picked = choose(valuesOf(S), valuesOf(T));
    if (Array.isArray(picked) && picked.length === 2 && isIndex(picked[0], S) && isIndex(picked[1], T)) {
      return picked;
    }
    const shown = Array.isArray(picked) ? `[${picked.map(describeValue).join(", ")}]` : describeValue(picked);
    throw new InputError(
      `The rule gave ${shown}, but it must give [i, j] with i from 0 to ${S.length - 1} and j from 0 to ${T.length - 1}.`,
    );
  };
}

function namedRule(name: string, random: Random): PickFunction {
  const rules: Record<string, PickFunction> = {
    largest: (S, T) => [largest(S), largest(T)],
    smallest: (S, T) => [smallest(S), smallest(T)],
    "largest-smallest": (S, T) => [largest(S), smallest(T)],
    closest,
    random: (S, T) => [random.integer(0, S.length - 1), random.integer(0, T.length - 1)],
  };
  if (Object.hasOwn(rules, name)) return rules[name];
  const names = ["in-order", ...Object.keys(rules)].map(describeValue).join(", ");
  throw new InputError(`The rule is ${describeValue(name)}, but it must be ${names} or a function.`);
}

function isIndex(index: number, pieces: Pieces): boolean {
  return Number.isInteger(index) && index >= 0 && index < pieces.length;
}

function largest(values: readonly bigint[]): number {
  return values.reduce((best, value, index) => (value > values[best] ? index : best), 0);
}

function smallest(values: readonly bigint[]): number {
  return values.reduce((best, value, index) => (value < values[best] ? index : best), 0);
}

function closest(S: readonly bigint[], T: readonly bigint[]): number[] {
  const gap = (i: number, j: number): bigint => (S[i] > T[j] ? S[i] - T[j] : T[j] - S[i]);
  let best = [0, 0];
  for (const i of S.keys()) for (const j of T.keys()) if (gap(i, j) < gap(best[0], best[1])) best = [i, j];
  return best;
}
