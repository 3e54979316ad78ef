import { InputError } from "../core/errors";

/** Where an offset lies in a text, counted from 1 as an editor counts. Only errors need it. */
export function placeAt(text: string, offset: number): { line: number; column: number } {
  let line = 1;
  let lineStart = 0;
  for (let end = text.indexOf("\n"); end >= 0 && end < offset; end = text.indexOf("\n", end + 1)) {
    line++;
    lineStart = end + 1;
  }
  return { line, column: offset - lineStart + 1 };
}

/** "Line 2, column 7: cause". `within` adds a second name for the place, such as a spreadsheet's cell. */
export function errorAt(text: string, offset: number, cause: string, within?: string): InputError {
  const { line, column } = placeAt(text, offset);
  return new InputError(`Line ${line}, column ${column}${within ? ` (${within})` : ""}: ${cause}`);
}

/** Runs a reader, and puts the file's name in front of any complaint about its content. */
export function namingFile<Result>(name: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${name}: ${error.message}`) : error;
  }
}
