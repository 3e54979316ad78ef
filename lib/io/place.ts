import { InputError } from "../core/errors";

/** An error that is made only if it is needed, since finding its line takes a pass over the text. */
export type Fault = () => InputError;

/** The last line that was found. A sheet can have thousands of faulty rows, each just below the one before. */
let last = { text: "", line: 1, lineStart: 0 };

/** Where an offset lies in a text, counted from 1 as an editor counts. Only errors need it. */
export function placeAt(text: string, offset: number): { line: number; column: number } {
  let { line, lineStart } = last.text === text ? last : { line: 1, lineStart: 0 };
  for (; lineStart > Math.max(0, offset); line--) {
    lineStart = lineStart < 2 ? 0 : text.lastIndexOf("\n", lineStart - 2) + 1;
  }
  for (let end = text.indexOf("\n", lineStart); end >= 0 && end < offset; end = text.indexOf("\n", end + 1)) {
    line++;
    lineStart = end + 1;
  }
  last = { text, line, lineStart };
  return { line, column: offset - lineStart + 1 };
}

/** Each error's message as it would read in a workbook, which has rows and cells but no columns of text. */
const inWorkbook = new WeakMap<InputError, string>();

/** "Line 2, column 7: cause". `within` adds a second name for the place, such as a spreadsheet's cell. */
export function errorAt(text: string, offset: number, cause: string, within?: string): InputError {
  const { line, column } = placeAt(text, offset);
  const error = new InputError(`Line ${line}, column ${column}${within ? ` (${within})` : ""}: ${cause}`);
  inWorkbook.set(error, `, ${within ?? `row ${line}`}: ${cause}`);
  return error;
}

/** The same complaint about a sheet of a workbook. */
export function inSheet(sheet: string | undefined, error: InputError): InputError {
  if (sheet === undefined) return error;
  return new InputError(`Sheet ${JSON.stringify(sheet)}${inWorkbook.get(error) ?? `: ${error.message}`}`);
}

/** What a reader gives, or else its complaint about the input. Any other error is a bug, and is thrown on. */
export function attempt<Result>(read: () => Result): Result | InputError {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** Runs a reader, and puts the file's name in front of any complaint about its content. */
export function namingFile<Result>(name: string, read: () => Result): Result {
  const result = attempt(read);
  if (result instanceof InputError) throw new InputError(`${name}: ${result.message}`);
  return result;
}
