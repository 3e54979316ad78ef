// The first step of every reader: from a file's bytes to text, with its comments blanked out.
// Every later step keeps each character's offset too, so that errors and notes point into the user's own text.
import { InputError, describeValue } from "../core/errors";
import { type TextOrBytes, decodeText } from "./decode";
import { requireFewEnoughValues, requireWithin } from "./limits";
import { attempt, inSheet } from "./place";
import { isWorkbook, readWorkbook } from "./workbook";

/** What a file does not say about itself. */
export interface SourceOptions {
  /** The code page of a file that is not Unicode, such as windows-1251, gbk or shift_jis. */
  readonly encoding?: string;
  /** Which sheet of a workbook to read: its name, or its number from 1. */
  readonly sheet?: string | number;
}
export const SOURCE_OPTIONS = ["encoding", "sheet"] as const;

/** A text file, or one sheet of a workbook as tab-separated text. */
export interface Source {
  /** As the user wrote it. */
  readonly written: string;
  /** The same, with spaces in place of comments. */
  readonly text: string;
  readonly sheet?: string;
}

export const blank = (text: string): string => " ".repeat(text.length);

// A "#" that heads a column, numbers a row (#1) or begins a spreadsheet's error (#N/A) starts no comment.
const COMMENT_LINE = /^[ \t]*(?:#(?!\d*[,;\t]|N\/A|[A-Z/0]+[!?])|\/\/|%%? |```|~~~).*/gm;
const COMMENT_AFTER_DATA = /(?<=[\d)\]},;])[ \t]+(?:#|\/\/) [^"\n]*$|(?<=[\]}];?) +% .*|\(\* [^*\n]*\*\)/gm;
/** knitr and reprex put these before each line of R's output. */
const KNITTED = /^(?:##|#>)(?= (?:\s*\[\d*,?\d*\]|\$\w|\[\[\d))/m;
// eslint-disable-next-line no-control-regex -- Text copied from a terminal can carry its colour codes.
const INVISIBLE = /\x1B\[[\d;]*m|[\u200B\u200E\u200F\u2060\uFEFF]|\x1A$/g;

/** One source for a text, and one for each sheet of a workbook that holds anything. `notes` are about the whole file. */
export function readSources(
  input: TextOrBytes,
  options: SourceOptions = {},
): { sources: Source[]; notes: string[] } {
  if (typeof input !== "string" && !ArrayBuffer.isView(input)) {
    throw new InputError(`The input is ${describeValue(input)}, but it must be text or the bytes of a file.`);
  }
  requireWithin("bytes", input.length);
  const notes: string[] = [];
  let sources: Source[];
  if (typeof input !== "string" && isWorkbook(input)) sources = sheetSources(input, options.sheet, notes);
  else {
    if (options.sheet !== undefined)
      notes.push("The input is no workbook, so the choice of sheet is ignored.");
    const text = decodeText(input, {
      encoding: options.encoding,
      refuseOtherCodePages: true,
      encodingFlag: "--encoding (in code, { encoding })",
      onGuess: (note) => notes.push(note),
    });
    sources = [toSource(text)];
  }
  sources = sources.filter(({ text }) => /[^\s,;]/.test(text));
  if (sources.length === 0) throw new InputError("The input is empty.");
  return { sources, notes };
}

function toSource(decoded: string, sheet?: string): Source {
  requireFewEnoughValues(decoded);
  const written = decoded.replace(INVISIBLE, "");
  const onlyOutput = !/^(?!##|#>|```)[^\n]*\d/m.test(written.slice(0, 100_000));
  const knitted = onlyOutput && (KNITTED.test(written) || /^(?:##|#>)/.test(written));
  let text = (knitted ? written.replace(/^(?:##|#>)/gm, blank) : written).replace(COMMENT_LINE, blank);
  if (/# |\/\/ |% |\(\* /.test(text)) text = text.replace(COMMENT_AFTER_DATA, blank);
  return { written, text, sheet };
}

function sheetSources(bytes: Uint8Array, choice: SourceOptions["sheet"], notes: string[]): Source[] {
  const all = readWorkbook(bytes);
  const chosen = all.find(({ name }) => name === choice) ?? all[Number(choice) - 1];
  if (choice !== undefined && !chosen) {
    const names = all.map(({ name }) => describeValue(name)).join(", ");
    throw new InputError(`The workbook has no sheet ${describeValue(choice)}. Its sheets are ${names}.`);
  }
  return all.flatMap((sheet) => {
    if (sheet.rows.length === 0) return [];
    if (chosen ? sheet !== chosen : sheet.hidden) {
      notes.push(`Left out the ${sheet.hidden ? "hidden " : ""}sheet ${describeValue(sheet.name)}.`);
      return [];
    }
    const lines = sheet.rows.map((row) => row.map(tabbedCell).join("\t"));
    return toSource(lines.join("\n"), sheet.name);
  });
}

/** On one line, so that lines count as rows do. Quotes keep a comma from being taken for the delimiter. */
function tabbedCell(cell: string, _: number, row: readonly string[]): string {
  const flat = cell.replace(/[\t\r\n]+/g, " ");
  const needsQuotes = row.length > 1 ? /[",;]/.test(flat) : flat.startsWith('"');
  return needsQuotes ? `"${flat.replaceAll('"', '""')}"` : flat;
}

/** For a reader that wants one table: a text file, or the only sheet of a workbook that it can read. */
export function readOneSource<Result extends { readonly notes: readonly string[] }>(
  input: TextOrBytes,
  options: SourceOptions,
  read: (source: Source) => Result,
): Result {
  const { sources, notes } = readSources(input, options);
  const outcomes = sources.map((source) => {
    const result = attempt(() => read(source));
    return {
      sheet: source.sheet,
      result: result instanceof InputError ? inSheet(source.sheet, result) : result,
    };
  });
  const readable = outcomes.filter(({ result }) => !(result instanceof InputError));
  if (readable.length > 1) {
    const names = readable.map(({ sheet }) => describeValue(sheet)).join(", ");
    throw new InputError(
      `The sheets ${names} could each be meant. Choose with --sheet (in code, { sheet }).`,
    );
  }
  // With no sheet to read, the complaint that matters is about the one with the most digits.
  const digits = sources.map(({ text }) => text.replace(/\D/g, "").length);
  const { result } = readable[0] ?? outcomes[digits.indexOf(Math.max(...digits))];
  if (result instanceof InputError) throw result;
  for (const other of outcomes) if (other.result instanceof InputError) notes.push(unreadSheet(other.result));
  return { ...result, notes: [...notes, ...result.notes] };
}

export function unreadSheet(error: InputError): string {
  return `Left out a sheet that could not be read. ${error.message}`;
}

/** The field `notes`, which a result has only if there are any. */
export function notesField(notes: readonly string[]): { notes?: readonly string[] } {
  return notes.length > 0 ? { notes } : {};
}
