import { InputError, describeValue } from "./errors";

/** What a caller may write for an integer. Inside the lib it is always a bigint. */
export type IntegerLike = bigint | number | string;

/** Why a value is not a positive integer, or undefined when it is one. */
function objectionTo(value: unknown): string | undefined {
  if (typeof value === "number") {
    if (!Number.isInteger(value)) return "which is not a whole number";
    if (value > Number.MAX_SAFE_INTEGER) {
      return "which is too large for a number to hold exactly; write it as a bigint or a string";
    }
  } else if (typeof value === "string") {
    if (!/^[+-]?\d+$/.test(value)) return "which is not a whole number";
  } else if (typeof value !== "bigint") {
    return "which is not a whole number";
  }
  return BigInt(value) > 0n ? undefined : "but it must be at least 1";
}

/** Converts to bigint or throws. `place` is a function, so that a valid value costs no message. */
export function toPositiveInteger(value: unknown, place: () => string): bigint {
  if (typeof value === "bigint" && value > 0n) return value;
  const objection = objectionTo(value);
  if (objection) throw new InputError(`${place()} is ${describeValue(value)}, ${objection}.`);
  return BigInt(value as IntegerLike);
}

/**
 * Adds up bigints.
 * @param values A list of bigints, such as a multiset.
 * @returns Their sum, which is 0n for none.
 * @example
 * sum([3n, 3n, 4n]); // → 10n
 */
export function sum(values: readonly bigint[]): bigint {
  let total = 0n;
  for (const value of values) total += value;
  return total;
}

/** How far apart two integers are. */
export function distance(a: bigint, b: bigint): bigint {
  return a > b ? a - b : b - a;
}

/**
 * A comparator for `sort`, which would otherwise order bigints as text.
 * @param a One bigint.
 * @param b Another.
 * @returns −1 if a is the smaller, 1 if b is, and 0 if they are equal.
 * @example
 * [10n, 9n].sort(ascending); // → [ 9n, 10n ]
 */
export function ascending(a: bigint, b: bigint): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/**
 * The positions of a list.
 * @param length How many there are.
 * @returns 0, 1, …, length − 1.
 * @example
 * range(3); // → [ 0, 1, 2 ]
 */
export function range(length: number): number[] {
  const indices = new Array<number>(length);
  for (let index = 0; index < length; index++) indices[index] = index;
  return indices;
}
