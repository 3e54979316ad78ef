import Fraction from "fraction.js";
import type { ExactBounds } from "../result";

/** All that is known of a number: least ≤ it ≤ most. Arithmetic on bounds decides much without an optimum. */
export interface Bounds {
  readonly least: Fraction;
  readonly most: Fraction;
}

/** A number must be whole: a fraction made from a float would be a guess. */
export type Rational = number | bigint | Fraction;

/** The formula has no value on this instance, or none that can be worked out. */
export class NoValue extends Error {}

const MOST_BITS_IN_A_POWER = 100_000n;

export function between(least: Rational, most: Rational): Bounds {
  const low = new Fraction(least as Fraction);
  return { least: low, most: least === most ? low : new Fraction(most as Fraction) };
}

export function isExact({ least, most }: Bounds): boolean {
  return least.equals(most);
}

export function mayBeZero({ least, most }: Bounds): boolean {
  return least.lte(0) && most.gte(0);
}

const smaller = (a: Fraction, b: Fraction): Fraction => (a.lte(b) ? a : b);
const larger = (a: Fraction, b: Fraction): Fraction => (a.gte(b) ? a : b);

const OPERATIONS = {
  "+": (a, b) => a.add(b),
  "-": (a, b) => a.sub(b),
  "*": (a, b) => a.mul(b),
  "/": (a, b) => a.div(b),
  "^": power,
  min: smaller,
  max: larger,
} satisfies Record<string, (a: Fraction, b: Fraction) => Fraction>;
export type Operation = keyof typeof OPERATIONS;

/** Each operation is monotonic in each argument, a power apart, so its extremes are at the corners. */
export function combine(operation: Operation, a: Bounds, b: Bounds): Bounds {
  if (operation === "/" && mayBeZero(b)) throw new NoValue("It divides by 0.");
  const ends = (bounds: Bounds): Fraction[] =>
    isExact(bounds) ? [bounds.least] : [bounds.least, bounds.most];
  const lefts = ends(a);
  if (operation === "^") {
    if (!isExact(b) && a.least.lte(0)) throw new NoValue("The sign of a power is not known.");
    if (mayBeZero(a)) lefts.push(new Fraction(0)); // Where a power turns round.
  }
  const corners = lefts.flatMap((x) => ends(b).map((y) => OPERATIONS[operation](x, y)));
  return { least: corners.reduce(smaller), most: corners.reduce(larger) };
}

function power(base: Fraction, exponent: Fraction): Fraction {
  if (exponent.d !== 1n) throw new NoValue("An exponent is not a whole number.");
  if (base.n === 0n && exponent.lt(0)) throw new NoValue("It divides by 0.");
  const bits = BigInt((base.n * base.d).toString(2).length - 1) * exponent.n;
  if (bits > MOST_BITS_IN_A_POWER) throw new NoValue("A power is too large to work out.");
  const result = new Fraction((base.s * base.n) ** exponent.n, base.d ** exponent.n);
  return exponent.lt(0) ? result.inverse() : result;
}

export function toExactBounds(bounds: Bounds): ExactBounds {
  const [least, most] = [bounds.least.toFraction(), bounds.most.toFraction()];
  return { least, most, text: least === most ? least : `${least}..${most}` };
}
