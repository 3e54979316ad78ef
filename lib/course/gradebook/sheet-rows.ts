// Every sheet that a teacher gives is read here: CSV in any encoding, a workbook, or a table pasted from Markdown.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { InputError } from "../../core/errors";
import { csvRows, detectDelimiter, withoutFormulaGuard } from "../../io/csv";
import { type TextOrBytes, decodeText, withoutFences } from "../../io/decode";
import { namingFile } from "../../io/place";
import { isWorkbook, readWorkbook } from "../../io/workbook";

export type Row = readonly string[];

export interface SheetOptions {
  /** The code page of a file that is not in Unicode. */
  readonly encoding?: string;
  readonly warn?: (warning: string) => void;
}

const MOST_FAULTS_NAMED = 20;

/** Gives a file to a reader, and puts its name in front of every complaint and warning. */
export function fromSheetFile<Result>(
  path: string,
  { encoding, warn }: SheetOptions,
  read: (bytes: Uint8Array, options: SheetOptions) => Result,
): Result {
  const bytes = readFileSync(path);
  return namingFile(path, () =>
    read(bytes, { encoding, warn: (warning) => warn?.(`${basename(path)} ${warning}`) }),
  );
}

/** The rows of each visible tab, or of the text. Empty rows stay, so that a row's number is the spreadsheet's. */
export function tablesIn(input: TextOrBytes, { encoding, warn }: SheetOptions = {}): Row[][] {
  if (typeof input !== "string" && isWorkbook(input)) {
    const tabs = readWorkbook(input).filter(({ hidden }) => !hidden);
    return tabs.map(({ rows }) => rows.map((row) => row.map((cell) => cell.trim())));
  }
  const onGuess = (): void =>
    warn?.('was read as Windows-1252. If that garbles it, add --encoding, or save it as "CSV UTF-8".');
  const decoded = decodeText(input, {
    encoding,
    refuseOtherCodePages: true,
    encodingFlag: "--encoding NAME",
    onGuess,
  });
  // A fence inside a quoted cell is part of a student's answer.
  const fence = decoded.search(/^[ \t]*(```|~~~)/m);
  const text =
    fence >= 0 && decoded.slice(0, fence).split('"').length % 2 === 1 ? withoutFences(decoded) : decoded;
  if (/^[ \t]*\|.*\|[ \t]*\n[ \t]*\|[-:| ]+\|/m.test(text.split('"', 1)[0])) return [markdownRows(text)];
  return [[...csvRows(text, detectDelimiter(text))].map(({ cells }) => cells)];
}

function markdownRows(text: string): Row[] {
  const isRow = (line: string): boolean => /^\s*\|/.test(line) && !/^[-:|\s]+$/.test(line);
  return text.split("\n").map((line) =>
    isRow(line)
      ? line
          .trim()
          .replace(/^\||\|$/g, "")
          .split("|")
          .map((cell) => cell.trim())
      : [],
  );
}

export interface SheetRow {
  readonly header: Row;
  readonly cells: Row;
  /** The cell under a heading, which is given in small letters. */
  cell(heading: string): string;
}

/**
 * Reads each row below a header that has these headings, in any order and among any others. If `read` objects to
 * some rows, they are all named in one error, by `describe` and by the number that a spreadsheet shows.
 */
export function forEachRow(
  tables: readonly (readonly Row[])[],
  headings: readonly string[],
  describe: (row: SheetRow) => string,
  read: (row: SheetRow) => void,
): void {
  const lower = (cells: Row): string[] => cells.map((cell) => cell.toLowerCase());
  const isHeader = (cells: Row): boolean => lower(headings).every((name) => lower(cells).includes(name));
  const headed = tables.filter((rows) => rows.some(isHeader));
  if (headed.length === 0) {
    throw new InputError(
      `There is no header row with the columns ${headings.map((name) => `"${name}"`).join(" and ")}.`,
    );
  }
  const faults: string[] = [];
  for (const rows of headed) {
    const start = rows.findIndex(isHeader);
    const labels = lower(rows[start]);
    for (const [at, raw] of rows.entries()) {
      if (at <= start || raw.every((cell) => cell === "") || isHeader(raw)) continue;
      const cells = raw.map(withoutFormulaGuard);
      const row = {
        header: rows[start],
        cells,
        cell: (heading: string) => cells[labels.indexOf(heading)] ?? "",
      };
      try {
        read(row);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        faults.push(`Row ${at + 1} (${describe(row)}): ${error.message}`);
      }
    }
  }
  const unnamed = faults.splice(MOST_FAULTS_NAMED).length;
  if (unnamed > 0) faults.push(`Further rows with a fault: ${unnamed}.`);
  if (faults.length > 0) throw new InputError(faults.join("\n"));
}

export function studentAndExercise({ cell }: SheetRow): string {
  return `${cell("student") || "no student"}, ${cell("exercise") || "no exercise"}`;
}
