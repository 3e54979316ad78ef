import { errorAt } from "./place";

export interface CsvRow {
  /** The line on which the row starts, from 1. */
  readonly line: number;
  /** Unquoted, with the spaces around them removed. The cell in column c is `cells[c - 1]`. */
  readonly cells: readonly string[];
  /** Where each cell starts in the text, for `errorAt`. */
  readonly offsets: readonly number[];
}

/** Excel lets a file name its delimiter on a first line of its own. */
const DECLARED_DELIMITER = /^"?sep=(.)"?[,;\t]*\n/i;
const SAMPLE_CHARACTERS = 100_000;

/** Tab, semicolon or comma: the one found outside quotes on most lines, and the first of them in a tie. */
export function detectDelimiter(text: string): string {
  const declared = DECLARED_DELIMITER.exec(text);
  if (declared) return declared[1];
  const lines = text
    .slice(0, SAMPLE_CHARACTERS)
    .replace(/"[^"]*"/g, "q")
    .split("\n");
  const candidates = ["\t", ";", ","];
  const counts = candidates.map((mark) => lines.filter((line) => line.trimEnd().includes(mark)).length);
  const most = Math.max(...counts);
  return most === 0 ? "," : candidates[counts.indexOf(most)];
}

/** The rows of decoded text (see `decodeText`), less those whose cells are all empty. */
export function readCsv(text: string, delimiter = detectDelimiter(text)): CsvRow[] {
  return [...csvRows(text, delimiter)].filter(({ cells }) => cells.some((cell) => cell !== ""));
}

/** Every row, empty ones too, one at a time. Quoting follows RFC 4180, but allows spaces around the quotes. */
export function* csvRows(text: string, delimiter: string): Generator<CsvRow> {
  const separator = delimiter.charCodeAt(0);
  const endsCell = (at: number): boolean =>
    at >= text.length || text.charCodeAt(at) === separator || text.charCodeAt(at) === 10;
  let at = DECLARED_DELIMITER.exec(text)?.[0].length ?? 0;
  let line = at > 0 ? 2 : 1;

  function skipSpaces(): void {
    while (text[at] === " " && delimiter !== " ") at++;
  }

  function quotedCell(): string {
    const opening = at;
    do {
      at = text.indexOf('"', at + 1) + 1;
      if (at === 0) throw errorAt(text, opening, "this quotation mark is never closed.");
    } while (text[at] === '"');
    const cell = text.slice(opening + 1, at - 1);
    skipSpaces();
    if (!endsCell(at)) throw errorAt(text, at, "a quoted cell must end at its closing quotation mark.");
    if (cell.includes("\n")) line += cell.split("\n").length - 1;
    return cell.replaceAll('""', '"');
  }

  function plainCell(): string {
    const start = at;
    while (!endsCell(at)) at++;
    return text.slice(start, at);
  }

  // A growing array reserves spare room, which a million short rows can't afford: each gets an exact copy.
  const cells: string[] = [];
  const offsets: number[] = [];
  for (; at < text.length; line++) {
    const firstLine = line;
    let count = 0;
    do {
      skipSpaces();
      offsets[count] = at;
      cells[count++] = (text[at] === '"' ? quotedCell() : plainCell()).trim();
    } while (text.charCodeAt(at++) === separator);
    yield { line: firstLine, cells: cells.slice(0, count), offsets: offsets.slice(0, count) };
  }
}

export type CsvValue = string | number | bigint | null | undefined;

export interface CsvOptions {
  /** Default: a comma. */
  readonly delimiter?: string;
  /** Excel reads a file as UTF-8 only if it starts with this mark. Default: false. */
  readonly byteOrderMark?: boolean;
}

/** CSV with CRLF line ends. Text that a spreadsheet would run as a formula gets an apostrophe in front. */
export function writeCsv(rows: readonly (readonly CsvValue[])[], options: CsvOptions = {}): string {
  const { delimiter = ",", byteOrderMark = false } = options;
  const lines = rows.map((row) => row.map((value) => csvCell(value, delimiter)).join(delimiter) + "\r\n");
  return (byteOrderMark ? "\uFEFF" : "") + lines.join("");
}

const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/;

function csvCell(value: CsvValue, delimiter: string): string {
  if (typeof value !== "string") return String(value ?? "");
  const text = FORMULA.test(value) && !/^-\d+(\.\d+)?$/.test(value) ? `'${value}` : value;
  // Any of the usual delimiters is quoted, since the spreadsheet's locale decides which one splits cells.
  return /[",;\t\r\n]/.test(text) || text.includes(delimiter) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** The text that `writeCsv` was given, for a cell that is read back from a sheet that we wrote. */
export function withoutFormulaGuard(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell.slice(1)) ? cell.slice(1) : cell;
}
