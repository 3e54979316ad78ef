import type { StopReason } from "../core/budget";
import { InputError, describeValue } from "../core/errors";
import { ALGORITHM_OPTIONS } from "../core/instance";
import { ascending, distance, sum } from "../core/integers";
import { requireOptions } from "../core/options";
import type { Solution } from "../exact/solution";
import { type SolveOptions, solve } from "../exact/solve";

/** What one person is owed (positive) or owes (negative), in cents. */
export interface Balance {
  readonly name: string;
  readonly cents: bigint;
}

/** What a caller may write for a balance. For amounts such as "-12.50 €", use `readBalances`. */
export interface BalanceLike {
  readonly name: string;
  readonly cents: bigint | number;
}

/** One payment, from a debtor to a creditor. */
export interface Transfer {
  readonly from: string;
  readonly to: string;
  readonly cents: bigint;
}

/** Transfers that bring every balance to zero. */
export interface Settlement {
  readonly kind: "settlement";
  /** The balances that the transfers settle: those given, but for `absorbed`. */
  readonly balances: readonly Balance[];
  /** The cent that `absorbRounding` added to each of these balances, or took from it. */
  readonly absorbed: readonly Balance[];
  /** The names behind the integers of S and of T in `solution`. */
  readonly debtors: readonly string[];
  readonly creditors: readonly string[];
  readonly transfers: readonly Transfer[];
  /** No settlement has fewer transfers than this. */
  readonly lowerBound: number;
  readonly optimal: boolean;
  /** Why the search ended. */
  readonly stopped: StopReason;
  /** The common partition of the debts and the credits. Missing if nobody owes anything. */
  readonly solution?: Solution;
}

/** `solve`'s options, and what to do about rounding. */
export interface SettleOptions extends SolveOptions {
  /** If rounding keeps the balances from adding up to zero, change the largest by a cent each. Default false. */
  readonly absorbRounding?: boolean;
}

/**
 * Settles debts in the fewest transfers. This is 2-MCIP: S holds the debts, T the credits, and a part is a transfer.
 * @param given A `{ name, cents }` for each person: positive if they are owed money, negative if they owe it.
 * @param options `timeLimit` in seconds (default 10), and `absorbRounding` for balances that are a few cents off.
 * @returns The `transfers`, each `{ from, to, cents }`, with a proven `lowerBound` and whether they are `optimal`.
 * @example
 * const { transfers } = settleDebts([{ name: "Ann", cents: 500 }, { name: "Bo", cents: -500 }]);
 * transfers[0]; // → { from: 'Bo', to: 'Ann', cents: 500n }
 */
export function settleDebts(given: readonly BalanceLike[], options: SettleOptions = {}): Settlement {
  const { absorbRounding = false, ...solveOptions } = requireOptions(options, [
    ...ALGORITHM_OPTIONS,
    "absorbRounding",
  ] as (keyof SettleOptions)[]);
  const stated = toBalances(given);
  const absorbed = roundingToAbsorb(stated, absorbRounding);
  const changes = new Map(absorbed.map(({ name, cents }) => [name, cents]));
  const balances = stated.map(({ name, cents }) => ({ name, cents: cents + (changes.get(name) ?? 0n) }));
  const owing = balances.filter(({ cents }) => cents < 0n);
  const owed = balances.filter(({ cents }) => cents > 0n);
  const debts = owing.map(({ cents }) => -cents);
  const credits = owed.map(({ cents }) => cents);

  const debtors = owing.map(({ name }) => name);
  const creditors = owed.map(({ name }) => name);
  const people = { kind: "settlement", balances, absorbed, debtors, creditors } as const;
  if (debts.length === 0)
    return { ...people, transfers: [], lowerBound: 0, optimal: true, stopped: "proven" };
  const solution = solve(debts, credits, solveOptions);
  const transfers = [...solution.parts]
    .sort((a, b) => a.from[0] - b.from[0] || a.from[1] - b.from[1])
    .map(({ value, from }) => ({ from: debtors[from[0]], to: creditors[from[1]], cents: value }));
  const { lowerBound, optimal, stopped } = solution;
  return { ...people, transfers, lowerBound, optimal, stopped, solution };
}

/** The changes that make the balances add up to zero. Rounding puts each balance off by less than a cent. */
function roundingToAbsorb(balances: readonly Balance[], allowed: boolean): Balance[] {
  const surplus = sum(balances.map(({ cents }) => cents));
  if (surplus === 0n) return [];
  const open = balances.filter(({ cents }) => cents !== 0n);
  const difference = distance(surplus, 0n);
  const isRounding = difference < open.length;
  if (allowed && isRounding) {
    // A cent matters least to the largest balance.
    const largestFirst = open.sort((a, b) => ascending(distance(b.cents, 0n), distance(a.cents, 0n)));
    return largestFirst
      .slice(0, Number(difference))
      .map(({ name }) => ({ name, cents: surplus > 0n ? -1n : 1n }));
  }
  const credits = sum(open.map(({ cents }) => (cents > 0n ? cents : 0n)));
  const advice = isRounding
    ? " If that comes from rounding, add --absorb-rounding (in code, { absorbRounding: true })."
    : allowed
      ? " That is more than rounding can explain."
      : "";
  throw new InputError(
    `The balances must add up to zero, but the debts (negative) come to ${formatCents(credits - surplus)} and the ` +
      `credits to ${formatCents(credits)}: a difference of ${formatCents(difference)}.${advice}`,
  );
}

/**
 * Writes cents as an amount with two decimals.
 * @param cents A whole number of cents.
 * @returns The amount, without a currency.
 * @example
 * formatCents(-1250n); // → -12.50
 */
export function formatCents(cents: bigint): string {
  if (typeof cents !== "bigint" && !Number.isSafeInteger(cents)) {
    throw new InputError(`The amount is ${describeValue(cents)}, but it must be a whole number of cents.`);
  }
  const digits = String(cents < 0n ? -cents : cents).padStart(3, "0");
  return `${cents < 0n ? "-" : ""}${digits.slice(0, -2)}.${digits.slice(-2)}`;
}

function toBalances(given: readonly BalanceLike[]): Balance[] {
  if (!Array.isArray(given)) {
    throw new InputError(
      `The balances are ${describeValue(given)}, but they must be a list of { name, cents }. readBalances makes one from text.`,
    );
  }
  const names = new Set<string>();
  return Array.from(given, (balance, index) => {
    const { name, cents } = balance ?? {};
    if (typeof name !== "string" || name.trim() === "")
      throw new InputError(`Balance ${index + 1} has no name.`);
    if (names.has(name))
      throw new InputError(`${describeValue(name)} has two balances. Give each person one.`);
    names.add(name);
    if (typeof cents === "bigint" || Number.isSafeInteger(cents)) return { name, cents: BigInt(cents) };
    throw new InputError(
      `The balance of ${describeValue(name)} is ${describeValue(cents)}, but it must be a whole number of cents.`,
    );
  });
}
