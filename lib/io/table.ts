// The one table reader: CSV, TSV, or lines of words. Instances, triples, balances and fingerprints all use it.
import type { InputError } from "../core/errors";
import { type CsvRow, csvRows, detectDelimiter, withoutFormulaGuard } from "./csv";
import { looksMistyped, looksNumeric } from "./numerals";
import { type Fault, errorAt } from "./place";

export interface Row extends CsvRow {
  /** Whether an empty row comes before it. */
  readonly afterGap: boolean;
  /** Whether it was typed by hand rather than saved as cells. Its cells then have no spreadsheet address. */
  readonly typed?: boolean;
  /** Whether it is known to name the columns, even with numbers. */
  readonly isHeader?: boolean;
  /** What is wrong with the row as a whole. */
  readonly fault?: Fault;
}

export interface Table {
  readonly text: string;
  readonly delimiter: string;
  /** None is empty, and none ends in an empty cell. */
  readonly rows: readonly Row[];
}

export const NOTE_ADVICE = "If the line is a title or a note, start it with #.";
export const TOTAL = /^(?:grand |sub-?)?(?:totals?|sums?|Σ):?$/i;

export function readTable(text: string, delimiter = detectDelimiter(text)): Table {
  const rows: Row[] = [];
  let afterGap = false;
  for (const { line, cells, offsets } of csvRows(text, delimiter)) {
    const length = cells.findLastIndex((cell) => cell !== "") + 1;
    if (length > 0)
      rows.push({ line, cells: length < cells.length ? cells.slice(0, length) : cells, offsets, afterGap });
    afterGap = length === 0;
  }
  return { text, delimiter, rows };
}

/** An error at a cell, which also gives its address as a spreadsheet shows it. */
export function cellError({ text }: Table, row: Row, column: number, cause: string): InputError {
  const offset = row.offsets[column] ?? `${text}\n`.indexOf("\n", row.offsets.at(-1));
  return errorAt(text, offset, cause, row.typed ? undefined : `cell ${columnLetters(column)}${row.line}`);
}

/** Where a cell's content stands, as a start and an end. Quotes inside it are doubled in the text. */
export function cellSpan({ text }: Table, { cells, offsets }: Row, column: number): number[] {
  const cell = cells[column];
  if (!cell) return [];
  const start = text.indexOf(cell[0], offsets[column]);
  return [start, start + cell.length + (cell.includes('"') ? cell.split('"').length - 1 : 0)];
}

export function rowSpans(table: Table, row: Row): number[] {
  return row.cells.flatMap((_, column) => cellSpan(table, row, column));
}

export function columnLetters(column: number): string {
  return (
    (column < 26 ? "" : columnLetters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26))
  );
}

/** A cell as a name: on one line, with accents in one form, and without the guard that `writeCsv` adds. */
export function toName(cell: string | undefined): string {
  return withoutFormulaGuard(cell ?? "")
    .replace(/\s+/g, " ")
    .trim()
    .normalize("NFC");
}

/** Splits the row's first cell into the words that a global pattern finds. */
export function splitFirstCell(row: Row, words: RegExp): Row {
  const cells: string[] = [];
  const offsets: number[] = [];
  for (let found; (found = words.exec(row.cells[0]));) {
    cells.push(found[0].trimEnd());
    offsets.push(row.offsets[0] + found.index);
  }
  return {
    ...row,
    cells: cells.concat(row.cells.slice(1)),
    offsets: offsets.concat(row.offsets.slice(1)),
    typed: true,
  };
}

/** Whether a typed line is prose, such as "Example 2" or "From the 2006 paper", and not a label with integers. */
export function isTitle(line: string): boolean {
  if (line.length > 1000 || /[=:]\s*[-+]?\d+(?:[\s,;]|$)/.test(line)) return false;
  const words = line.split(/[\s,;]+/).filter(Boolean);
  const numbers = words.filter((word) => looksNumeric(word) || looksMistyped(word)).length;
  if (numbers === 0) return true;
  if (
    numbers === 1 &&
    /^\s*(?:instance|example|case|test|problem|figure|table|lemma|theorem)\b/i.test(line)
  ) {
    return true;
  }
  return words.length - numbers >= Math.max(3, 2 * numbers);
}

/** Whether a row is labelled "Total" or "Sum". */
export function isTotalRow({ cells }: Row): boolean {
  return cells.some((cell) => TOTAL.test(cell));
}
