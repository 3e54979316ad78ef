// Every form of ledger is first read into entries. Turning their amounts into cents, and adding them up, is shared.
import type { Balance } from "../../applications/settle-debts";
import { type InputError, describeValue } from "../../core/errors";
import type { Spans } from "../account";
import type { DecimalMark } from "../numerals";
import { NOTE_ADVICE, type Row, type Table, cellError, cellSpan, toName } from "../table";
import { decimalMarkOf, splitAmount, toCents } from "./money";

/** One amount of one person. */
export interface Entry {
  readonly name: string;
  readonly amount: string;
  /** Whether a positive amount is one that the person must pay. */
  readonly owes?: boolean;
  readonly inCents?: boolean;
  readonly spans: Spans;
  readonly fault: (at: "name" | "amount", cause: string) => InputError;
}

export interface Ledger {
  readonly entries: readonly Entry[];
  /** Balances that the file states itself, which the entries must add up to. */
  readonly totals?: readonly Entry[];
  /** What the user should know about how it was read. */
  readonly notes?: readonly string[];
  /** The currency of the entries, if the file has a column for it. */
  readonly currency?: string;
}

/** The one currency in a column, or the one that was asked for. Amounts in different ones must not be added. */
export function chosenCurrency(
  table: Table,
  header: Row,
  rows: readonly Row[],
  column: number,
  wanted: string | undefined,
): string {
  const currencies = [...new Set(rows.flatMap(({ cells }) => cells[column]?.toUpperCase() || []))];
  const chosen = wanted?.toUpperCase() ?? (currencies.length === 1 ? currencies[0] : "");
  if (currencies.includes(chosen)) return chosen;
  const cause = `the amounts are in ${currencies.join(" and ")}. Settle one at a time, as with --currency ${currencies[0]} (in code, { currency }).`;
  throw cellError(table, header, column, cause);
}

export function cellEntry(table: Table, row: Row, nameColumn: number, amountColumn: number): Entry {
  return {
    name: toName(row.cells[nameColumn]),
    amount: row.cells[amountColumn] ?? "",
    spans: [...cellSpan(table, row, nameColumn), ...cellSpan(table, row, amountColumn)],
    fault: (at, cause) =>
      cellError(table, row, at === "name" ? Math.max(0, nameColumn) : amountColumn, cause),
  };
}

/** A balance for each name, in the order of their first entries. */
export function toBalances(entries: readonly Entry[], usualMark: DecimalMark | undefined): Balance[] {
  const amounts = entries.map(({ name, amount, fault }) => {
    if (name === "") throw fault("name", "this balance has no name.");
    if (/ [-−(]\p{Sc}?\d[\d.]*$/u.test(name)) {
      throw fault("name", `${describeValue(name)} ends in part of an amount. Put a colon after each name.`);
    }
    if (/ (?:owes|owed|pays|paid|gets|spent|to pay)$/.test(name)) {
      throw fault(
        "name",
        `${describeValue(name)} is more than a name. Write a debt as A: -5, and a credit as B: 5.`,
      );
    }
    if (amount === "")
      throw fault("amount", `${describeValue(name)} has no balance. Write 0 for none. ${NOTE_ADVICE}`);
    const split = splitAmount(amount);
    if (!split) throw fault("amount", `${describeValue(amount)} is not an amount, such as -12.50.`);
    return split;
  });
  const telling = amounts.find(decimalMarkOf);
  const mark = telling ? decimalMarkOf(telling) : usualMark;
  const priced = amounts.find(({ currency }) => currency);

  const balances = new Map<string, bigint>();
  entries.forEach(({ name, owes, inCents, fault }, index) => {
    const amount = amounts[index];
    const unlike = (other: string, what: string): InputError =>
      fault(
        "amount",
        `${describeValue(amount.text)} and ${describeValue(other)} have different ${what}. Use one throughout.`,
      );
    if ((decimalMarkOf(amount) ?? mark) !== mark) throw unlike(telling!.text, "decimal marks");
    if (amount.currency && amount.currency !== priced!.currency) throw unlike(priced!.text, "currencies");
    const cents = toCents(amount, mark, inCents ? 0 : 2);
    if (typeof cents === "string") throw fault("amount", cents);
    balances.set(name, (balances.get(name) ?? 0n) + (owes ? -cents : cents));
  });
  return Array.from(balances, ([name, cents]) => ({ name, cents }));
}
