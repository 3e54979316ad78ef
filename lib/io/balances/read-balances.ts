import { type Balance, formatCents } from "../../applications/settle-debts";
import { type InputError, describeValue } from "../../core/errors";
import { requireOptions } from "../../core/options";
import { warn } from "../../core/warnings";
import { leftOutNotes } from "../account";
import type { TextOrBytes } from "../decode";
import { fromFile } from "../file";
import { scalarSpan } from "../instances/json";
import { type JsonBranch, describeNode, looksLikeJson, member, parseJsonTree } from "../json-tree";
import type { DecimalMark } from "../numerals";
import { errorAt } from "../place";
import { printedTable } from "../printed-tables";
import { SOURCE_OPTIONS, type Source, type SourceOptions, readOneSource } from "../source";
import { type Row, type Table, readTable, toName } from "../table";
import { type Entry, type Ledger, toBalances } from "./entries";
import type { SignOptions } from "./headings";
import { splitwiseLedger } from "./splitwise";
import { tableLedger } from "./table-ledger";

/** How to read balances whose file does not speak for itself. */
export interface BalanceOptions extends SourceOptions, SignOptions {
  /** Which currency to settle, of a Splitwise export or another file with a column for it, such as "EUR". */
  readonly currency?: string;
}

/**
 * Reads who owes what: lines such as `A: -12.50`, a table, a ledger with several rows for a person, Splitwise's
 * export, or JSON. Someone who is owed money has a positive balance, and someone who owes it a negative one.
 * @param input The text, or the bytes of a file.
 * @param options `pays` and `receives` name columns whose sign is in doubt. Also `currency`, `sheet` and `encoding`.
 * @returns A `{ name, cents }` for each person, for `settleDebts`.
 * @example
 * readBalances("name,to pay\nAnn,12.50\nBo,-12.50", { pays: "to pay" })[0]; // → { name: 'Ann', cents: -1250n }
 */
export function readBalances(input: TextOrBytes, options: BalanceOptions = {}): Balance[] {
  requireOptions(options, ["pays", "receives", "currency", ...SOURCE_OPTIONS]);
  const read = readOneSource(input, options, (source) =>
    balancesIn({ ...source, written: source.text }, options),
  );
  read.notes.forEach(warn);
  return read.balances;
}

/**
 * As `readBalances`, from a file.
 * @param path Where the file is, such as "trip.csv".
 * @param options As for `readBalances`.
 * @returns A `{ name, cents }` for each person, for `settleDebts`.
 * @example
 * const settleFile = (path: string) => settleDebts(loadBalances(path)).transfers;
 */
export function loadBalances(path: string, options: BalanceOptions = {}): Balance[] {
  return fromFile(path, (bytes) => readBalances(bytes, options));
}

export interface NotedBalances {
  readonly balances: Balance[];
  /** How the amounts were understood, where the file has more than a balance for each person. */
  readonly method: readonly string[];
  /** What was left out or is in doubt. */
  readonly notes: readonly string[];
}

export function readNotedBalances(input: TextOrBytes, options: BalanceOptions = {}): NotedBalances {
  return readOneSource(input, options, (source) => balancesIn(source, options));
}

function balancesIn(source: Source, options: BalanceOptions): NotedBalances {
  const { text } = source;
  const table = looksLikeJson(text) ? undefined : ledgerTable(text);
  const splitwise = table && splitwiseLedger(table, options.currency);
  const ledger = splitwise ?? (table ? tableLedger(table, options) : jsonLedger(text));
  const { entries, totals = [] } = ledger;
  // Only a file that parts its cells with commas can be trusted to mean thousands by "1,200".
  const quotesThousands = table?.delimiter === "," && /"[^"]*\d,\d{3}/.test(text);
  const mark = !table || quotesThousands || source.sheet !== undefined ? "." : undefined;
  const balances = toBalances(entries, mark);
  requireTotals(balances, totals, mark);

  const method = [...(ledger.notes ?? [])];
  if (!splitwise && balances.length < entries.length) {
    method.push(`Added up ${entries.length} amounts by name.`);
  }
  const ignored = (["pays", "receives", "currency"] as const).filter(
    (name) => options[name] !== undefined && (name === "currency" ? !ledger.currency : splitwise || !table),
  );
  const notes = [
    ...ignored.map((name) => `The option ${name} is ignored, since this kind of file has no use for it.`),
    ...lookalikes(balances),
    ...leftOutNotes(
      source,
      [...entries, ...totals].map(({ spans }) => spans),
      table,
    ),
  ];
  return { balances, method, notes };
}

function requireTotals(
  balances: readonly Balance[],
  totals: readonly Entry[],
  mark: DecimalMark | undefined,
): void {
  toBalances(totals, mark).forEach(({ name, cents }, at) => {
    if (cents === balances[at].cents) return;
    const cause = `the rows add up to ${formatCents(balances[at].cents)} for ${describeValue(name)}, not to this total. If rows were removed on purpose, remove this one too.`;
    throw totals[at].fault("amount", cause);
  });
}

function lookalikes(balances: readonly Balance[]): string[] {
  const seen = new Map<string, string>();
  return balances.flatMap(({ name }) => {
    const earlier = seen.get(name.toLowerCase());
    seen.set(name.toLowerCase(), name);
    return earlier ? `${describeValue(earlier)} and ${describeValue(name)} are taken for two people.` : [];
  });
}

function ledgerTable(text: string): Table {
  // In "A: 12,50" the comma parts no cells, so such lines are read whole.
  const typed = text
    .split("\n")
    .every((line) => !/\d\W*$/.test(line) || /^[^,;\t:=]+[:=][^\t;]+$/.test(line));
  const whole = typed && !/[;\t"]/.test(text) && /^[^,:=\n]+[:=][^\d\n]*\d/m.test(text);
  const table = (whole ? undefined : printedTable(text)) ?? readTable(text, whole ? "\0" : undefined);
  return table.rows.some(({ cells }) => cells.length > 1)
    ? table
    : { ...table, rows: table.rows.map(splitTypedLine) };
}

/** "A: -12.50" or "Student 17 $3": the amount follows the colon, or is the last word with its sign and currency. */
function splitTypedLine(row: Row): Row {
  const [line] = row.cells;
  const colon = line.search(/[:=][^:=]*$/);
  const heading = /^(?:name|person|who) +(?=\D+$)/i.exec(line)?.[0].trimEnd().length;
  const cut =
    colon >= 0
      ? colon
      : (heading ?? line.slice(0, 1000).search(/ (?:[-−+(] *)?(?:\p{Sc} *)?\S*\d\S*(?: [^\d\s]+)?$/u));
  const amount = line.slice(cut + 1).trim();
  if (cut < 0) return { ...row, typed: true };
  const offsets = [row.offsets[0], row.offsets[0] + line.length - amount.length];
  return { ...row, cells: [line.slice(0, cut).trim(), amount], offsets, typed: true };
}

/** {"A": "12.50", "B": "-12.50"}, or [{"name": "A", "cents": 1250}, …] as `settleDebts` takes. */
function jsonLedger(text: string): Ledger {
  const [root, second] = parseJsonTree(text);
  const refusal = (offset: number): InputError =>
    errorAt(text, offset, 'write one object, as in {"A": "12.50", "B": "-12.50"}.');
  if (second) throw refusal(second.offset);
  function entry(
    name: string,
    nameOffset: number,
    amount: JsonBranch["items"][number],
    offset: number,
  ): Entry {
    const fault = (_: string, cause: string): InputError => errorAt(text, offset, cause);
    if (typeof amount !== "string")
      throw fault("amount", `expected an amount, but found ${describeNode(amount)}.`);
    return {
      name: toName(name),
      amount,
      fault,
      spans: [...scalarSpan(text, nameOffset), ...scalarSpan(text, offset)],
    };
  }
  const entries = root.items.map((item, at) => {
    if (root.keys) return entry(root.keys[at], root.keyOffsets![at], item, root.offsets[at]);
    const [name, cents, balance] = ["name", "cents", "balance"].map((key) =>
      typeof item === "string" ? undefined : member(item, key),
    );
    const amount = cents ?? balance;
    if (typeof name?.node !== "string" || !amount) throw refusal(root.offsets[at]);
    return { ...entry(name.node, name.offset, amount.node, amount.offset), inCents: amount === cents };
  });
  return { entries };
}
