import { InputError, describeValue } from "../core/errors";
import { distance, sum } from "../core/integers";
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
  readonly balances: readonly Balance[];
  /** The names behind the integers of S and of T in `solution`. */
  readonly debtors: readonly string[];
  readonly creditors: readonly string[];
  readonly transfers: readonly Transfer[];
  /** No settlement has fewer transfers than this. */
  readonly lowerBound: number;
  readonly optimal: boolean;
  /** The common partition of the debts and the credits. Missing if nobody owes anything. */
  readonly solution?: Solution;
}

/** Settles in the fewest transfers. This is 2-MCIP: S holds the debts, T the credits, and a part is a transfer. */
export function settleDebts(given: readonly BalanceLike[], options: SolveOptions = {}): Settlement {
  const balances = toBalances(given);
  const owing = balances.filter(({ cents }) => cents < 0n);
  const owed = balances.filter(({ cents }) => cents > 0n);
  const debts = owing.map(({ cents }) => -cents);
  const credits = owed.map(({ cents }) => cents);
  const difference = distance(sum(credits), sum(debts));
  if (difference !== 0n) {
    throw new InputError(
      `The balances must add up to zero, but the debts (negative) come to ${formatCents(sum(debts))} and the ` +
        `credits to ${formatCents(sum(credits))}: a difference of ${formatCents(difference)}.`,
    );
  }

  const debtors = owing.map(({ name }) => name);
  const creditors = owed.map(({ name }) => name);
  const people = { kind: "settlement", balances, debtors, creditors } as const;
  if (debts.length === 0) return { ...people, transfers: [], lowerBound: 0, optimal: true };
  const solution = solve(debts, credits, options);
  const transfers = [...solution.parts]
    .sort((a, b) => a.from[0] - b.from[0] || a.from[1] - b.from[1])
    .map(({ value, from }) => ({ from: debtors[from[0]], to: creditors[from[1]], cents: value }));
  return { ...people, transfers, lowerBound: solution.lowerBound, optimal: solution.optimal, solution };
}

/** Cents as an amount: −1250n is "-12.50". */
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
