// Tables of names and amounts: a balance in each row, two columns to subtract, or who owes whom.
import { InputError, describeValue } from "../../core/errors";
import { range } from "../../core/integers";
import { type Row, TOTAL, type Table, cellError, toName } from "../table";
import { type Entry, type Ledger, cellEntry, chosenCurrency } from "./entries";
import {
  AMOUNT_HEADER,
  BALANCE_HEADER,
  NAME_HEADER,
  OWING,
  type SignOptions,
  bareHeading,
  signQuestion,
  signedColumns,
} from "./headings";
import { splitAmount } from "./money";

const isAmount = (cell: string | undefined): boolean => splitAmount(cell ?? "") !== undefined;
const holdsAmount = ({ cells }: Row): boolean => cells.length > 1 && cells.some(isAmount);
const columnHeaded = ({ cells }: Row, pattern: RegExp): number =>
  cells.findIndex((cell) => cell !== "" && pattern.test(bareHeading(cell)));

const REMARK_HEADER = /^(?:date|description|category|item|what|for|notes?|comments?|currency)$/;

/** A table, with its rows of amounts told from what stands above them. */
interface Layout {
  readonly table: Table;
  readonly header?: Row;
  readonly body: readonly Row[];
}

export function tableLedger(table: Table, options: SignOptions & { readonly currency?: string }): Ledger {
  const layout = { table, ...headerAndBody(table, options) };
  const { header, body } = layout;
  const column = header ? columnHeaded(header, /^(?:currency|ccy|währung|devise|moneda)$/) : -1;
  if (!body.some(({ cells }) => cells[column])) return signedLedger(layout, options);
  const currency = chosenCurrency(table, header!, body, column, options.currency);
  const wanted = body.filter(({ cells }) => (cells[column] || currency).toUpperCase() === currency);
  return { ...signedLedger({ ...layout, body: wanted }, options), currency };
}

function signedLedger(layout: Layout, options: SignOptions): Ledger {
  const { table, header, body } = layout;
  const numeric = columnsWhere(layout, isAmount);
  const signed = header && signedColumns(header, options);
  if (!signed) {
    refuseUnknownColumns(header, options);
    const column = balanceColumn(table, header, body, numeric);
    const entries = personalEntries(layout, [column]).flatMap(splitDebt);
    if (BALANCE_HEADER.test(bareHeading(header?.cells[column] ?? ""))) return { entries };
    // Other words around the amounts may give them the opposite sense, in any language.
    if (header && OWING.test(header.cells[findNames(layout, [column])] ?? "")) {
      throw signQuestion(table, header, [column]);
    }
    const hasWords = body[0] !== table.rows[0] && entries.every(({ owes }) => !owes);
    return { entries, notes: hasWords ? ["A positive amount is money that the person gets."] : [] };
  }

  const { pays, receives } = signed;
  const [paying, receiving] = [pays, receives].map((column) => describeValue(header.cells[column]));
  const columns = [pays, receives].filter((column) => column >= 0);
  if (columns.length === 2 && !columns.some((column) => numeric.includes(column))) {
    const headed = columnHeaded(header, AMOUNT_HEADER);
    const amount = headed >= 0 ? headed : (numeric.at(-1) ?? header.cells.length);
    const entries = body.flatMap((row) => [
      { ...entryAt(table, header, row, pays, amount), owes: true },
      entryAt(table, header, row, receives, amount),
    ]);
    return { entries, notes: [`In each row, ${paying} owes ${receiving}.`] };
  }
  const sense = [receives >= 0 && `gets ${receiving}`, pays >= 0 && `pays ${paying}`].filter(Boolean);
  return { entries: personalEntries(layout, columns, pays), notes: [`Each person ${sense.join(" and ")}.`] };
}

/** "Ann owes Bo: 10" is a debt of one and a credit of the other. */
function splitDebt(entry: Entry): Entry[] {
  const [, debtor, creditor] = /^(.+) owes (.+)$/.exec(entry.name) ?? [];
  if (!debtor) return [entry];
  return [
    { ...entry, name: debtor, owes: true },
    { ...entry, name: creditor },
  ];
}

function refuseUnknownColumns(header: Row | undefined, { pays, receives }: SignOptions): void {
  const wanted = [pays, receives].filter((name) => name !== undefined).map(describeValue);
  if (wanted.length === 0) return;
  const found = header
    ? `The columns are ${header.cells.map(describeValue).join(", ")}.`
    : "There is no header.";
  throw new InputError(
    `Could not find ${wanted.length > 1 ? "two columns" : "a column"} ${wanted.join(" and ")}. ${found}`,
  );
}

function columnsWhere({ header, body }: Layout, test: (cell: string) => boolean): number[] {
  return range((header ?? body[0]).cells.length).filter((column) =>
    body.some(({ cells }) => cells[column] && test(cells[column])),
  );
}

/** Each row is about one person, and has amounts in these columns. */
function personalEntries(layout: Layout, amounts: readonly number[], pays = -1): Entry[] {
  const { table, header, body } = layout;
  const nameColumn = findNames(layout, amounts);
  const isTotal = (row: Row): boolean => row === body.at(-1) && TOTAL.test(toName(row.cells[nameColumn]));
  const isExplained = (column: number): boolean =>
    column === nameColumn ||
    amounts.includes(column) ||
    (!!header && (column === 0 || !!header.cells[column]));
  return body.flatMap((row) => {
    const extra = row.cells.findIndex((cell, column) => cell !== "" && !isExplained(column));
    if (extra >= 0) {
      const cause =
        'there is more here than a name and an amount. Put an amount that holds a comma in quotes, or add a header with "name" and "balance".';
      throw cellError(table, row, extra, cause);
    }
    if (isTotal(row)) return [];
    // Of two columns, a row usually fills one.
    const filled = amounts.filter((column) => row.cells[column]);
    return (filled.length > 0 ? filled : amounts.slice(0, 1)).map((column) => ({
      ...entryAt(table, header, row, nameColumn, column),
      owes: column === pays,
    }));
  });
}

function findNames(layout: Layout, amounts: readonly number[]): number {
  const { table, header, body } = layout;
  const titled = header ? columnHeaded(header, NAME_HEADER) : -1;
  if (titled >= 0) return titled;
  const isFree = (column: number): boolean =>
    !amounts.includes(column) && !REMARK_HEADER.test(bareHeading(header?.cells[column] ?? ""));
  const texts = columnsWhere(layout, (cell) => !isAmount(cell) && !/^\d+[-./]\d+[-./]\d+/.test(cell)).filter(
    isFree,
  );
  if (header) refuseTwoColumnsOfNames(table, header, body, texts);
  return texts[0] ?? columnsWhere(layout, Boolean).find(isFree) ?? -1;
}

function entryAt(
  table: Table,
  header: Row | undefined,
  row: Row,
  nameColumn: number,
  amountColumn: number,
): Entry {
  const inCents = /(?<!\p{L})cents(?!\p{L})/iu.test(header?.cells[amountColumn] ?? "");
  return { ...cellEntry(table, row, nameColumn, amountColumn), inCents };
}

function headerAndBody(table: Table, options: SignOptions): { header?: Row; body: Row[] } {
  const { rows } = table;
  const isKnown = (row: Row): boolean =>
    signedColumns(row, options) !== undefined ||
    [NAME_HEADER, BALANCE_HEADER, AMOUNT_HEADER].some((each) => columnHeaded(row, each) >= 0);
  const named = rows.findIndex(
    (row) => row.cells.filter(Boolean).length > 1 && isKnown(row) && !holdsAmount(row),
  );
  const start = rows.findIndex((row, at) => at > named && holdsAmount(row));
  if (start < 0) {
    const cause = "there are no balances. Write a name and an amount on each line, as in A, -12.50.";
    throw cellError(table, rows[Math.max(0, named)], 0, cause);
  }
  if (named < 0) {
    const header = rows.slice(0, start).findLast(({ cells }) => cells.length > 1 && cells[1] !== "");
    return { header: header ?? titleAsHeader(rows[start - 1]), body: rows.slice(start) };
  }
  // Under a known header only a row of units may be passed over: any other has lost its amount.
  const isUnits = ({ cells }: Row): boolean =>
    cells.every((cell) => /^(?:[([].*[)\]]|\p{Sc}|[A-Z]{3}|-|)$/u.test(cell));
  return { header: rows[named], body: rows.slice(named + 1).filter((row, at) => at > 0 || !isUnits(row)) };
}

/** "To pay:" above lines of names and amounts heads the amounts. */
function titleAsHeader(row: Row | undefined): Row | undefined {
  if (
    !row ||
    !/^(?:\w+ )?(?:to pay|to receive|owes?|owed|owing|due|debits?|paid|spent)$/.test(
      bareHeading(row.cells[0]),
    )
  )
    return undefined;
  return { ...row, cells: ["", row.cells[0]], offsets: [row.offsets[0], row.offsets[0]] };
}

/** The one column of balances, where the user has named none. */
function balanceColumn(
  table: Table,
  header: Row | undefined,
  body: readonly Row[],
  numeric: readonly number[],
): number {
  if (!header) return body[0].cells.findLastIndex(isAmount);
  const [balance, amount] = [BALANCE_HEADER, AMOUNT_HEADER].map((pattern) => columnHeaded(header, pattern));
  const names = body.map(({ cells }) => cells[Math.max(0, columnHeaded(header, NAME_HEADER))]);
  // Beside the amounts of a ledger, a "balance" is a running total, which must not be added up.
  if (balance >= 0 && amount >= 0 && new Set(names).size < names.length)
    throw signQuestion(table, header, [amount]);
  if (balance >= 0 || amount >= 0) {
    const column = balance >= 0 ? balance : amount;
    const sense = header.cells.findIndex((cell) =>
      /^(?:type|direction|sign|d\/c|dr\/cr|debit\/credit)$/i.test(cell),
    );
    if (balance < 0 && sense >= 0 && !body.some(({ cells }) => splitAmount(cells[column] ?? "")?.negative)) {
      throw cellError(
        table,
        header,
        sense,
        "the sign must be in the amount itself. Make debts negative and credits positive.",
      );
    }
    if (balance < 0 && sense >= 0 && body.some((row) => isPositiveDebit(row, sense, column))) {
      throw signQuestion(table, header, [column]);
    }
    return column;
  }
  const headed = numeric.filter(
    (column) => header.cells[column] && !/^(?:#|id|no\.?|year|date)$/i.test(header.cells[column]),
  );
  if (headed.length === 0) return body[0].cells.findLastIndex(isAmount);
  throw signQuestion(table, header, headed.slice(-2));
}

function isPositiveDebit({ cells }: Row, sense: number, amount: number): boolean {
  return OWING.test(cells[sense] ?? "") && !splitAmount(cells[amount] ?? "")?.negative;
}

/** "from, to, amount" may record payments that were made, or debts that are open: the opposite. */
function refuseTwoColumnsOfNames(
  table: Table,
  header: Row,
  body: readonly Row[],
  texts: readonly number[],
): void {
  const [from, to] = ["from", "to"].map((word) =>
    header.cells.findIndex((cell) => bareHeading(cell) === word),
  );
  if (from >= 0 && to >= 0) throw signQuestion(table, header, [from, to]);
  const [first, ...others] = texts;
  const names = new Set(body.map(({ cells }) => cells[first]));
  const second = others.find((column) => body.some(({ cells }) => names.has(cells[column])));
  if (second !== undefined) throw signQuestion(table, header, [first, second]);
}
