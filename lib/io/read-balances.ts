import type { Balance } from "../applications/settle-debts";
import { type InputError, describeValue } from "../core/errors";
import type { TextOrBytes } from "./decode";
import { describeNode, looksLikeJson, parseJsonTree } from "./json-tree";
import { decimalMarkOf, splitAmount, toCents } from "./money";
import type { DecimalMark } from "./numerals";
import { errorAt } from "./place";
import { fromFile, sourceText } from "./source";
import { NOTE_ADVICE, type Row, TOTAL, type Table, cellError, readTable, toName } from "./table";

interface Entry {
  readonly name: string;
  readonly amount: string;
  readonly fault: (at: "name" | "amount", cause: string) => InputError;
}

/**
 * Names with amounts, from a table, from lines such as `A: -12.50`, or from a JSON object.
 * Someone who is owed money has a positive balance, and someone who owes it a negative one.
 */
export function readBalances(input: TextOrBytes): Balance[] {
  const text = sourceText(input);
  if (looksLikeJson(text)) return toBalances(jsonEntries(text), ".");
  // In "A: 12,50" the comma parts no cells, so such lines are read whole.
  const typed = text
    .split("\n")
    .every((line) => !/\d\W*$/.test(line) || /^[^,;\t:=]+[:=][^\t;]+$/.test(line));
  const table = readTable(text, typed && !/[;\t"]/.test(text) && /[:=]/.test(text) ? "\0" : undefined);
  // Only a file that parts its cells with commas can be trusted to mean thousands by "1,200".
  return toBalances(
    tableEntries(table),
    table.delimiter === "," && /"[^"]*\d,\d{3}/.test(text) ? "." : undefined,
  );
}

/** As `readBalances`, from a file. */
export function loadBalances(path: string): Balance[] {
  return fromFile(path, readBalances);
}

function toBalances(entries: readonly Entry[], usualMark: DecimalMark | undefined): Balance[] {
  const amounts = entries.map(({ name, amount, fault }) => {
    if (name === "") throw fault("name", "this balance has no name.");
    if (/ [-−(]\p{Sc}?\d[\d.]*$/u.test(name)) {
      throw fault("name", `${describeValue(name)} ends in part of an amount. Put a colon after each name.`);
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
  const names = new Set<string>();

  return entries.map(({ name, fault }, index) => {
    const amount = amounts[index];
    const unlike = (other: string, what: string): InputError =>
      fault(
        "amount",
        `${describeValue(amount.text)} and ${describeValue(other)} have different ${what}. Use one throughout.`,
      );
    if (names.has(name))
      throw fault("name", `${describeValue(name)} already has a balance. Give each person one.`);
    names.add(name);
    if ((decimalMarkOf(amount) ?? mark) !== mark) throw unlike(telling!.text, "decimal marks");
    if (amount.currency && amount.currency !== priced!.currency) throw unlike(priced!.text, "currencies");
    const cents = toCents(amount, mark);
    if (typeof cents === "string") throw fault("amount", cents);
    return { name, cents };
  });
}

function jsonEntries(text: string): Entry[] {
  const [{ keys, items, offsets, offset }, second] = parseJsonTree(text);
  if (!keys || second)
    throw errorAt(
      text,
      (second ?? { offset }).offset,
      'write one object, as in {"A": "12.50", "B": "-12.50"}.',
    );
  return items.map((item, index) => {
    const fault = (_: string, cause: string): InputError => errorAt(text, offsets[index], cause);
    if (typeof item !== "string")
      throw fault("amount", `expected an amount, but found ${describeNode(item)}.`);
    return { name: toName(keys[index]), amount: item, fault };
  });
}

const NAME_HEADER = /^(?:names?|person|people|who|member|participant)$/i;
const BALANCE_HEADERS = [/^(?:net )?(?:balance|net|saldo|solde)s?\b/i, /^amounts?(?: *\(.*\))?$/i];
const OTHER_SENSE = /\b(?:owes?|owed|owing|debts?|due|paid|spent)\b/i;

function tableEntries(table: Table): Entry[] {
  const delimited = table.rows.some(({ cells }) => cells.length > 1);
  const rows = delimited ? table.rows : table.rows.map(splitTypedLine);
  const isAmount = (cell: string): boolean => splitAmount(cell) !== undefined;
  const balanceColumn = ({ cells }: Row): number | undefined =>
    BALANCE_HEADERS.map((pattern) => cells.findIndex((cell) => pattern.test(cell))).find(
      (column) => column >= 0,
    );
  const holdsAmount = ({ cells }: Row): boolean => cells.length > 1 && cells.some(isAmount);

  const named = rows.findLastIndex(
    (row) => row.cells.length > 1 && balanceColumn(row) !== undefined && !holdsAmount(row),
  );
  const start = rows.findIndex((row, at) => at > named && holdsAmount(row));
  if (start < 0) {
    throw cellError(
      table,
      rows[Math.max(0, named)],
      0,
      "there are no balances. Write a name and an amount on each line, as in A, -12.50.",
    );
  }
  const header = rows[named] ?? rows.slice(0, start).findLast(({ cells }) => cells.length > 1);
  // Under a known header only a row of units may be passed over: any other has lost its amount.
  const isUnits = ({ cells }: Row): boolean =>
    cells.every((cell) => /^(?:[([].*[)\]]|\p{Sc}|[A-Z]{3}|-|)$/u.test(cell));
  const body =
    named < 0 ? rows.slice(start) : rows.slice(named + 1).filter((row, at) => at > 0 || !isUnits(row));

  const first = rows[start].cells;
  const amountColumn = named < 0 ? first.findLastIndex(isAmount) : balanceColumn(header!)!;
  if (OTHER_SENSE.test(header?.cells[amountColumn] ?? "")) {
    const cause = `${describeValue(header!.cells[amountColumn])} may not be a balance. Make debts negative and credits positive, and call the column "balance".`;
    throw cellError(table, header!, amountColumn, cause);
  }
  const titled = header?.cells.findIndex((cell) => NAME_HEADER.test(cell)) ?? -1;
  const nameColumn = titled >= 0 ? titled : first.findIndex((cell, at) => cell !== "" && at !== amountColumn);

  const entries = body.map((row): Entry => {
    const extra = row.cells.findIndex(
      (cell, at) =>
        cell !== "" && at !== nameColumn && at !== amountColumn && !(named >= 0 && header!.cells[at]),
    );
    if (extra >= 0) {
      const cause =
        'there is more here than a name and an amount. Put an amount that holds a comma in quotes, or add a header with "name" and "balance".';
      throw cellError(table, row, extra, cause);
    }
    return {
      name: toName(row.cells[nameColumn]),
      amount: row.cells[amountColumn] ?? "",
      fault: (at, cause) =>
        cellError(table, row, at === "name" ? Math.max(0, nameColumn) : amountColumn, cause),
    };
  });
  return TOTAL.test(entries.at(-1)!.name) ? entries.slice(0, -1) : entries;
}

/** "A: -12.50" or "Student 17 $3": the amount follows the colon, or is the last word with its sign and currency. */
function splitTypedLine(row: Row): Row {
  const [line] = row.cells;
  const colon = line.search(/[:=][^:=]*$/);
  const cut =
    colon >= 0 ? colon : line.slice(0, 1000).search(/ (?:[-−+(] *)?(?:\p{Sc} *)?\S*\d\S*(?: [^\d\s]+)?$/u);
  if (cut < 0) return { ...row, typed: true };
  const amount = line.slice(cut + 1).trim();
  const offsets = [row.offsets[0], row.offsets[0] + line.length - amount.length];
  return { ...row, cells: [line.slice(0, cut).trim(), amount], offsets, typed: true };
}
