// Triples one to a row, perhaps under a header and beside a column of row numbers.
import type { Spans } from "../account";
import { isMadeUpHeader } from "../names";
import { errorAt } from "../place";
import { type Row, type Table, cellSpan, splitFirstCell, toName } from "../table";

/** What should be a triple. */
export interface Entry {
  readonly names: readonly string[];
  readonly offset: number;
  readonly offsets?: readonly number[];
  readonly spans: Spans;
}

export interface Entries {
  readonly entries: readonly Entry[];
  /** The table that they were found in, if any. */
  readonly table?: Table;
  /** What else was used, such as the version of the format. */
  readonly spans?: Spans;
  /** Whether the first entry stands where a header could. */
  readonly headless?: boolean;
}

export function tableEntries(saved: Table): Entries {
  const delimited = saved.rows.some(({ cells }) => cells.length >= 3);
  const all = saved.rows.map((row) =>
    delimited || row.cells.length > 1 ? row : splitFirstCell(row, /\S+/g),
  );
  const table = { ...saved, rows: all };
  // Two names are more likely a triple that lost one than a title, and so are numbered names.
  const isHeading = ({ cells }: Row): boolean =>
    cells.length === 1 ||
    (!delimited && cells.length !== 3 && !cells.some((cell) => /^\p{L}?\d{1,3}$/u.test(cell)));
  const start = Math.max(
    0,
    all.findIndex((row) => !isHeading(row)),
  );
  const rows = withoutRowNumbers(withoutCountLine(table.text, all.slice(start)));
  const [first, ...others] = rows;
  if (!first) return { entries: [] };

  const sides = headerColumns(table.text, first, others);
  const margin = rows.reduce((least, { cells }) => Math.min(least, cells.findIndex(Boolean)), Infinity);
  const entries = (sides ? others : rows).map((row) => {
    const { cells, offsets } = row;
    const unnamed = cells.flatMap((_, column) =>
      column >= (sides ? first.cells.length : margin) ? column : [],
    );
    const columns = [...(sides ?? []), ...unnamed];
    return {
      names: columns.map((column) => toName(cells[column])),
      offset: offsets[margin],
      offsets: columns.map((column) => offsets[column]),
      spans: columns.flatMap((column) => cellSpan(table, row, column)),
    };
  });
  return { entries, table, headless: !sides };
}

const stem = (name: string): string => name.replace(/\d+/g, "");

/** Only the user knows whether boy, girl, pet are names. One that recurs below, or is numbered alike, shows it. */
export function couldBeHeader([first, ...others]: readonly Entry[]): boolean {
  const below = (alike: (name: string, heading: string) => boolean): boolean =>
    others.some(({ names }) => names.some((name, side) => alike(name, first.names[side])));
  if (others.length === 0 || below((name, heading) => name === heading)) return false;
  return isMadeUpHeader(first.names) || !below((name, heading) => stem(name) === stem(heading));
}

/** A contest's first line ends in the number of triples, as in "2 3" for q = 2 and three triples. */
function withoutCountLine(text: string, rows: readonly Row[]): readonly Row[] {
  const [first, ...others] = rows;
  if (!first || others.length === 0 || !first.cells.every((cell) => /^\d+$/.test(cell))) return rows;
  if (first.cells.length !== 3) return first.cells.includes(String(others.length)) ? others : rows;
  if (isMadeUpHeader(first.cells) || others.some(({ cells }) => cells.some((cell) => /^\d+$/.test(cell))))
    return rows;
  throw errorAt(
    text,
    first.offsets[0],
    "this line could be counts or a triple. If they are counts, start it with #.",
  );
}

/** R and pandas save a first column that numbers the rows. */
function withoutRowNumbers(rows: readonly Row[]): readonly Row[] {
  if (rows.length === 0) return rows;
  const headed = !/^\d+$/.test(rows[0].cells[0]);
  const body = rows.slice(headed ? 1 : 0);
  const first = Number(body[0]?.cells[0] || NaN);
  const counts =
    first <= 1 && body.every(({ cells }, at) => cells.length === 4 && cells[0] === String(first + at));
  const namesSide = headed && /^[xyz]$/i.test(rows[0].cells[0]);
  if (!counts || namesSide || rows[0].cells.length !== 4 || (!headed && body.length < 2)) return rows;
  return rows.map((row, at) => ({
    ...row,
    cells: ["", ...row.cells.slice(1)],
    isHeader: headed && at === 0,
  }));
}

/** The columns of X, Y and Z, if the first row is a header. Its other columns are then left alone. */
function headerColumns(
  text: string,
  { cells, offsets, isHeader }: Row,
  others: readonly Row[],
): number[] | undefined {
  const filled = cells.flatMap((cell, column) => (cell ? column : []));
  const headings = cells.filter(Boolean);
  const named = ["x", "y", "z"].map((side) => cells.findIndex((cell) => cell.toLowerCase() === side));
  if (isHeader || (cells[0] === "" && others.some((other) => other.cells[0] !== "")))
    return named.includes(-1) ? filled : named;

  const below = others.flatMap((other) => filled.map((column) => other.cells[column] ?? ""));
  const alike = below.some((name) => headings.some((heading) => stem(heading) === stem(name)));
  if (headings.length === 3 && isMadeUpHeader(headings) && !alike && others.length > 0) return filled;
  if (others.some((other) => other.cells.some((name, column) => name && name === cells[column])))
    return undefined;

  const numbered = (name: string): boolean => /\d/.test(name);
  if (named.includes(-1)) {
    const unnumbered = !cells.some(numbered) && below.every(numbered);
    // set1, set2, set3 above x1, y1, z1 and x2, y2, z2
    const keepsStems = filled.every(
      (column) => new Set(others.map((other) => stem(other.cells[column] ?? ""))).size === 1,
    );
    const oneStem =
      new Set(headings.map(stem)).size === 1 && (others.length > 1 || new Set(below.map(stem)).size > 1);
    const standsOut = unnumbered || (!alike && keepsStems && oneStem);
    if (!standsOut || others.length === 0 || headings.length !== 3) return undefined;
  } else if (cells.includes("X") || below.some(numbered)) return named;
  const cause =
    "this line could be a header or a triple. Write a header as X, Y, Z; if it is a triple, put X, Y, Z above it.";
  throw errorAt(text, offsets[0], cause);
}
