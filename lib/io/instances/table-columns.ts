import { isName } from "../names";
import { looksNumeric } from "../numerals";
import { type Row, isTotalRow } from "../table";

/** What each column of a block of rows is for. */
export interface Columns {
  /** The heading that names the columns, as opposed to a title. */
  readonly header?: Row;
  readonly headsEveryColumn: boolean;
  /** The columns that name an instance or a multiset. The instance's comes first. */
  readonly names: readonly number[];
  /** False for names, notes and row numbers. */
  readonly holdsIntegers: (column: number) => boolean;
  readonly integerColumns: number;
}

export const INSTANCE_HEADER = /^(?:instance|case|example|problem)$/i;
export const NAME_HEADER = /^(?:(?:multi)?set|name|label)$/i;
export const VALUE_HEADER = /^(?:value|integer|weight|part|element|number)s?$/i;
const INDEX_HEADER = /^(?:|#|no\.?|nr\.?|id|i|idx|index|row|position)$/i;
const NOTE_HEADER = /^(?:notes?|comments?|remarks?|description)$/i;
/** A column of these is a column of failed numbers, and not one of names. */
const FAILED_NUMBER = /^(?:#(?!\d).*|n\/?a|nan|null|none|[-?]|-?inf(?:inity)?)$/i;

export function findColumns(headings: readonly Row[], rows: readonly Row[]): Columns {
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const numbers = new Uint32Array(width);
  const words = new Uint32Array(width);
  for (const { cells } of rows) {
    cells.forEach((cell, column) => {
      if (cell === "") return;
      const isNumber = looksNumeric(cell) || FAILED_NUMBER.test(cell) || !isName(cell);
      (isNumber ? numbers : words)[column]++;
    });
  }
  const first = numbers.findIndex((count, column) => count + words[column] > 0);
  const start = Number(rows[0].cells[first]);
  const counts = start <= 1 && rows.every(({ cells }, at) => cells[first] === String(start + at));

  const covers = ({ cells }: Row): boolean =>
    numbers.every((count, column) => count === 0 || cells[column] || (column === first && counts));
  const filled = ({ cells }: Row): string[] => cells.filter(Boolean);
  const besideRowNumbers = ({ cells }: Row): boolean => counts && width === 2 && cells[0] === "";
  const wide = headings.filter((row) => filled(row).length > 1 || besideRowNumbers(row));
  // Of several rows that span the columns, the names are the ones that differ; units and groups repeat.
  const distinct = (row: Row): boolean => new Set(filled(row)).size === filled(row).length;
  const full = wide.find((row) => covers(row) && distinct(row)) ?? wide.find(covers);
  const header = full ?? wide.at(-1);

  const names: number[] = [];
  const skipped = new Set<number>();
  // A last row of totals leaves the columns of names empty.
  const namedRows = rows.length - Number(isTotalRow(rows.at(-1)!));
  const secondIsText = words[first + 1] >= namedRows && rows.length > 1;
  for (let column = 0; column < Math.max(width, header?.cells.length ?? 0); column++) {
    const heading = header?.cells[column] ?? "";
    if (!heading && column > first + 1) continue;
    const text = numbers[column] === 0 && words[column] > 0;
    const throughout = text && words[column] >= namedRows;
    if (VALUE_HEADER.test(heading) && numbers[column] > 0) continue;
    if (NOTE_HEADER.test(heading)) skipped.add(column);
    else if (INSTANCE_HEADER.test(heading)) names.unshift(column);
    else if (NAME_HEADER.test(heading)) names.push(column);
    else if (column === first && full && counts && INDEX_HEADER.test(heading)) skipped.add(column);
    else if (column === first && (text || secondIsText)) names.push(column);
    else if (throughout && (heading || secondIsText)) names.push(column);
  }
  for (const column of names) skipped.add(column);
  const holdsIntegers = (column: number): boolean => !skipped.has(column);
  const integerColumns = numbers.reduce(
    (count, each, at) => count + (each > 0 && holdsIntegers(at) ? 1 : 0),
    0,
  );
  return { header, headsEveryColumn: full !== undefined, names, holdsIntegers, integerColumns };
}
