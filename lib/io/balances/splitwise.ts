// Splitwise's export: Date, Description, Category, Cost, Currency, and then a column for each person, which says
// how much more that person is owed after the expense. The headings are in the user's language.
import { describeValue } from "../../core/errors";
import { type Row, type Table, cellError, cellSpan, toName } from "../table";
import { type Entry, type Ledger, cellEntry, chosenCurrency } from "./entries";

const [COST, CURRENCY, FIRST_PERSON] = [3, 4, 5];

/** Undefined if the table has another form. */
export function splitwiseLedger(table: Table, currency: string | undefined): Ledger | undefined {
  const currencyOf = ({ cells }: Row): string => cells[CURRENCY]?.toUpperCase() ?? "";
  const isExpense = (row: Row): boolean =>
    row.cells.length > FIRST_PERSON && /^[A-Z]{3}$/.test(currencyOf(row));
  const headerAt = table.rows.findIndex(({ cells }) => cells.length >= FIRST_PERSON + 2);
  const [header, ...rows] = table.rows.slice(headerAt);
  if (headerAt < 0 || rows.length === 0) return undefined;
  const inEnglish = /^cost,currency$/i.test(header.cells.slice(COST, FIRST_PERSON).join());
  if (!inEnglish && !(isExpense(rows[0]) && /^\d+[-./]\d/.test(rows[0].cells[0]))) return undefined;
  const names = header.cells.map(toName);
  const twice = names.findIndex(
    (name, column) => names.indexOf(name, FIRST_PERSON) < column && column >= FIRST_PERSON,
  );
  if (twice >= 0)
    throw cellError(
      table,
      header,
      twice,
      `two people are called ${describeValue(names[twice])}. Rename one.`,
    );

  const odd = rows.find((row) => !isExpense(row) || row.cells.length > names.length);
  if (odd) throw cellError(table, odd, CURRENCY, "this row does not fit the columns of a Splitwise export.");
  const chosen = chosenCurrency(table, header, rows, CURRENCY, currency);

  const entriesOf = (row: Row): Entry[] =>
    names.slice(FIRST_PERSON).map((name, person) => {
      const column = FIRST_PERSON + person;
      const entry = cellEntry(table, row, column, column);
      return {
        ...entry,
        name,
        amount: entry.amount || "0",
        spans: [...entry.spans, ...cellSpan(table, header, column)],
      };
    });
  const wanted = rows.filter((row) => currencyOf(row) === chosen);
  // The row "Total balance" is the one without a cost.
  const total = wanted.at(-1)!.cells[COST] === "" ? wanted.pop() : undefined;
  const count = `${wanted.length} row${wanted.length === 1 ? "" : "s"}`;
  return {
    entries: (wanted.length > 0 ? wanted : [total!]).flatMap(entriesOf),
    totals: total && entriesOf(total),
    currency: chosen,
    notes: [`Added up ${count} of a Splitwise export, in ${chosen}.`],
  };
}
