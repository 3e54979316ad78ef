// Tables of names and amounts: a balance in each row, two columns to subtract, or who owes whom.
import { InputError, describeValue } from "../../core/errors";
import { type Row, TOTAL, type Table, cellError, toName } from "../table";
import { type Entry, type Ledger, cellEntry } from "./entries";
import {
  AMOUNT_HEADER,
  BALANCE_HEADER,
  NAME_HEADER,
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

export function tableLedger(table: Table, options: SignOptions): Ledger {
  const { header, body } = headerAndBody(table, options);
  const signed = header && signedColumns(header, options);
  if (!signed && (options.pays ?? options.receives) !== undefined) {
    const wanted = [options.pays, options.receives].filter((name) => name !== undefined).map(describeValue);
    const found = header
      ? `The columns are ${header.cells.map(describeValue).join(", ")}.`
      : "There is no header.";
    throw new InputError(
      `Could not find ${wanted.length > 1 ? "two columns" : "a column"} ${wanted.join(" and ")}. ${found}`,
    );
  }
  const width = header?.cells.length ?? body[0].cells.length;
  const columnsWhere = (test: (cell: string) => boolean): number[] =>
    Array.from({ length: width }, (_, column) => column).filter((column) =>
      body.some(({ cells }) => cells[column] && test(cells[column])),
    );
  const numeric = columnsWhere(isAmount);

  if (
    signed &&
    signed.pays >= 0 &&
    signed.receives >= 0 &&
    !numeric.includes(signed.pays) &&
    !numeric.includes(signed.receives)
  ) {
    const amount = [columnHeaded(header, AMOUNT_HEADER), numeric.at(-1) ?? width].find(
      (column) => column >= 0,
    )!;
    const entries = body.flatMap((row) => [
      { ...entryAt(table, header, row, signed.pays, amount), owes: true },
      entryAt(table, header, row, signed.receives, amount),
    ]);
    return {
      entries,
      notes: [
        `In each row, ${describeValue(header.cells[signed.pays])} owes ${describeValue(header.cells[signed.receives])}.`,
      ],
    };
  }

  const amounts = signed
    ? [signed.pays, signed.receives].filter((column) => column >= 0)
    : [balanceColumn(table, header, body, numeric)];
  const texts = columnsWhere((cell) => !isAmount(cell) && !/^\d+[-./]\d+[-./]\d+/.test(cell));
  const titled = header ? columnHeaded(header, NAME_HEADER) : -1;
  const candidates = [...texts, ...numeric].filter((column) => !amounts.includes(column));
  const nameColumn = titled >= 0 ? titled : (candidates[0] ?? -1);
  if (header && titled < 0 && !signed)
    refuseTwoColumnsOfNames(
      table,
      header,
      body,
      texts.filter((column) => !amounts.includes(column)),
    );

  const entries = body.flatMap((row) => {
    const extra = row.cells.findIndex(
      (cell, at) =>
        cell !== "" &&
        at !== nameColumn &&
        !amounts.includes(at) &&
        !header?.cells[at] &&
        !(header && at === 0),
    );
    if (extra >= 0) {
      const cause =
        'there is more here than a name and an amount. Put an amount that holds a comma in quotes, or add a header with "name" and "balance".';
      throw cellError(table, row, extra, cause);
    }
    // Of two columns, a row usually fills one.
    const filled = amounts.filter((column) => row.cells[column]);
    return (filled.length > 0 ? filled : amounts.slice(0, 1)).map((column) => ({
      ...entryAt(table, header, row, nameColumn, column),
      owes: column === signed?.pays,
    }));
  });
  const last = toName(body.at(-1)!.cells[nameColumn]);
  const people = TOTAL.test(last) ? entries.filter(({ name }) => name !== last) : entries;
  const [pays, receives] = [signed?.pays, signed?.receives].map((column) => header?.cells[column ?? -1]);
  const sense = [receives && `gets ${describeValue(receives)}`, pays && `pays ${describeValue(pays)}`].filter(
    Boolean,
  );
  return { entries: people, notes: signed ? [`Each person ${sense.join(" and ")}.`] : [] };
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
    !/^(?:amounts? )?(?:to pay|to receive|owes?|owed|owing|due|debits?|paid|spent)$/.test(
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
    return column;
  }
  const headed = numeric.filter(
    (column) => header.cells[column] && !/^(?:#|id|no\.?|year|date)$/i.test(header.cells[column]),
  );
  if (headed.length === 0) return body[0].cells.findLastIndex(isAmount);
  throw signQuestion(table, header, headed.slice(-2));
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
