import type { Fraction, MathJsInstance } from "mathjs";
import { InputError } from "../core/errors";
import type { ExactBounds } from "./result";

let library: MathJsInstance | undefined;

/** Loaded at its first use, and from its one-file bundle, which takes a third of the time that its modules do. */
export function mathjs(): MathJsInstance {
  return (library ??= require("mathjs/lib/browser/math.js") as MathJsInstance);
}

/** All that is known of a number: least ≤ it ≤ most. Arithmetic on bounds decides much without an optimum. */
export interface Bounds {
  readonly least: Fraction;
  readonly most: Fraction;
}

export function between(least: number, most: number): Bounds {
  const low = mathjs().fraction(least);
  return { least: low, most: least === most ? low : mathjs().fraction(most) };
}

export function isExact({ least, most }: Bounds): boolean {
  return least.equals(most);
}

/** A divisor may be 0, so the formula has no value on this instance. */
export class DivisionByZero extends InputError {}

const smaller = (a: Fraction, b: Fraction): Fraction => (a.lte(b) ? a : b);
const larger = (a: Fraction, b: Fraction): Fraction => (a.gte(b) ? a : b);

/** Each of these is monotonic in each argument, so its extremes are at the corners. */
export const OPERATIONS: Record<string, (a: Fraction, b: Fraction) => Fraction> = {
  "+": (a, b) => a.add(b),
  "-": (a, b) => a.sub(b),
  "*": (a, b) => a.mul(b),
  "/": (a, b) => a.div(b),
  min: smaller,
  max: larger,
};

export function combine(operation: string, a: Bounds, b: Bounds): Bounds {
  if (operation === "/" && b.least.lte(0) && b.most.gte(0)) throw new DivisionByZero("A divisor may be 0.");
  const ends = (bounds: Bounds): Fraction[] =>
    isExact(bounds) ? [bounds.least] : [bounds.least, bounds.most];
  const corners = ends(a).flatMap((x) => ends(b).map((y) => OPERATIONS[operation](x, y)));
  return { least: corners.reduce(smaller), most: corners.reduce(larger) };
}

export function toExactBounds(bounds: Bounds): ExactBounds {
  const [least, most] = [bounds.least.toFraction(), bounds.most.toFraction()];
  return { least, most, text: least === most ? least : `${least}..${most}` };
}
