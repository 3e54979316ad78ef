// The integers of a table, gathered along its rows or down its columns.
import { type InputError, describeValue } from "../../core/errors";
import { sum } from "../../core/integers";
import { isPadding } from "../names";
import type { Fault } from "../place";
import type { DraftMultiset, Integers } from "./drafts";
import { looksMistyped, looksNumeric, parseInteger } from "../numerals";
import { NOTE_ADVICE, type Row, TOTAL, type Table, cellError, cellSpan, toName } from "../table";

export type Direction = "rows" | "columns";
export const DIRECTION_FLAGS: Record<Direction, string> = {
  rows: "--by-rows (in code, { byRows: true })",
  columns: "--by-columns (in code, { byColumns: true })",
};

type ColumnTest = (column: number) => boolean;

/** Whether a row belongs to a multiset, as opposed to a title or a header. */
export function holdsData({ cells, isHeader }: Row): boolean {
  if (isHeader) return false;
  if (cells.length === 2 && /^(?:instance|example|problem):?$/i.test(cells[0])) return false;
  if (cells.some(looksNumeric) || cells.some(looksMistyped)) return true;
  if (cells.some((cell, column) => column > 0 && /^(?:nan|n\/a|-?inf)$/i.test(cell))) return true;
  // A row such as "3kg, 4kg" is faulty data and not a header. Nor is "S =" a title.
  return cells.every((cell) => /^(?:\d\S*)?$/.test(cell)) || /.=$/.test(cells[0]);
}

export function withoutIntegers(table: Table, row: Row): InputError {
  const column = row.cells.length - 1;
  const cause = `${describeValue(row.cells[column])} is not a number, and its line holds no integers.`;
  return cellError(table, row, column, `${cause} ${NOTE_ADVICE}`);
}

export function integerAt(table: Table, row: Row, column: number): bigint {
  const value = parseInteger(row.cells[column], table.delimiter);
  if (typeof value === "bigint") return value;
  throw notAnInteger(table, row, column, value);
}

function notAnInteger(table: Table, row: Row, column: number, objection: string): InputError {
  const cell = row.cells[column];
  let advice = "";
  if (/^(?:#?n\/?a|nan|null|none|-)$/i.test(cell))
    advice = " Where there is no integer, leave the cell empty.";
  else if (column === 0 && !looksNumeric(cell) && !/^\d/.test(cell)) {
    advice =
      " If it is a label, every multiset needs one; if the line is a title or a note, start it with #.";
  } else if (/^\d+,\d\d?$/.test(cell)) advice = ` If the cell is a whole multiset, write {${cell}}.`;
  else if (row.typed && /^\p{L}{2}/u.test(cell)) advice = ` ${NOTE_ADVICE}`;
  return cellError(table, row, column, objection + advice);
}

/** Integers that are being gathered cell by cell. */
export interface Gathered extends Integers {
  /** About a cell such as NA, which is a fault only if an integer follows it. */
  padding?: Fault;
}

export function addCell(integers: Gathered, table: Table, row: Row, column: number): void {
  const cell = row.cells[column];
  if (!cell) return;
  const value = parseInteger(cell, table.delimiter);
  const fault = typeof value === "string" ? () => notAnInteger(table, row, column, value) : undefined;
  if (fault && isPadding(cell) && integers.values.length > 0) integers.padding ??= fault;
  else integers.fault ??= row.fault ?? integers.padding ?? fault;
  if (typeof value === "bigint") integers.values.push(value);
  const [start, end] = cellSpan(table, row, column);
  integers.spans.push(start, end);
}

export function toLabel(cell: string | undefined): string | undefined {
  return (
    toName(cell)
      .replace(/ ?[:=]$/, "")
      .replace(/__(?=\d)/, "_") || undefined
  );
}

export function rowMultisets(
  table: Table,
  rows: readonly Row[],
  holdsIntegers: ColumnTest,
  labelColumn = -1,
): DraftMultiset[] {
  const multisets = rows.map((row) => {
    const multiset: DraftMultiset = {
      values: [],
      spans: [],
      offset: row.offsets[0],
      label: toLabel(row.cells[labelColumn]),
      labelSpans: cellSpan(table, row, labelColumn),
      afterGap: row.afterGap,
    };
    row.cells.forEach((_, column) => holdsIntegers(column) && addCell(multiset, table, row, column));
    return multiset;
  });
  refuseUnnamedTotals(table, multisets, () => {
    const column = rows[0].cells.length - 1;
    const aligned = rows.every(({ cells }) => cells.length === column + 1) && holdsIntegers(column);
    return aligned && rows.some(({ cells }) => cells[column - 1] === "") ? [rows[0], column] : undefined;
  });
  return withoutTotal(multisets);
}

export function columnMultisets(
  table: Table,
  rows: readonly Row[],
  holdsIntegers: ColumnTest,
  header: Row | undefined,
): DraftMultiset[] {
  const columns: DraftMultiset[] = [];
  header?.cells.forEach((cell, column) => {
    if (cell === "" || !holdsIntegers(column)) return;
    const named = { label: toLabel(cell), labelSpans: cellSpan(table, header, column) };
    columns[column] = { values: [], spans: [], offset: header.offsets[column], ...named };
  });
  for (const row of rows) {
    row.cells.forEach((cell, column) => {
      if (cell === "" || !holdsIntegers(column)) return;
      addCell(
        (columns[column] ??= { values: [], spans: [], offset: row.offsets[column] }),
        table,
        row,
        column,
      );
    });
  }
  const multisets = columns.flatMap((multiset, column) => ({ ...multiset, afterGap: !columns[column - 1] }));
  refuseUnnamedTotals(table, multisets, () => {
    const [above, last] = rows.slice(-2);
    const filled = (row: Row): number =>
      row.cells.filter((cell, at) => cell !== "" && holdsIntegers(at)).length;
    if (!last || filled(last) < multisets.length) return undefined;
    return last.afterGap || filled(above) < multisets.length ? [last, last.cells.length - 1] : undefined;
  });
  return withoutTotal(multisets);
}

/** A multiset called "Total" that adds up the others is the sheet's own sum. */
function withoutTotal(multisets: DraftMultiset[]): DraftMultiset[] {
  const total = multisets.find(({ label }) => TOTAL.test(label ?? ""));
  if (!total || multisets.length < 3) return multisets;
  const others = multisets.filter((multiset) => multiset !== total);
  return sum(total.values) === sum(others.map(({ values }) => sum(values))) ? others : multisets;
}

/** Totals keep the sums equal, so nothing else would catch them. `setApart` gives a cell if they look like totals. */
function refuseUnnamedTotals(
  table: Table,
  multisets: readonly DraftMultiset[],
  setApart: () => [Row, number] | undefined,
): void {
  const cell = multisets.length > 1 ? setApart() : undefined;
  if (!cell || !multisets.every(({ values }) => sum(values) === 2n * (values.at(-1) ?? -1n))) return;
  const cause =
    "each multiset ends in the sum of its other integers, set apart like a total. " +
    "Delete the totals, or close the gap before them if they belong to the multisets.";
  throw cellError(table, ...cell, cause);
}
