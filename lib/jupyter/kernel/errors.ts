import { isAbsolute, relative } from "node:path";
import { inspect, types } from "node:util";
import type { Diagnostic } from "tslab/dist/converter";
import type { CellScript } from "./cell-script";
import { isInstalled } from "./modules";

const MOST_PLACES = 5;
const LONGEST_QUOTE = 160;
/** A notebook opens with its stored outputs, so it looks as if its cells had run. */
const UNKNOWN_NAME_ADVICE =
  "If a cell above imports or declares the name, run that first: Run > Run All Above Selected Cell.";

/** The content of Jupyter's `error` message. Viewers show only the traceback, so it starts with the other two. */
export interface ErrorReport {
  readonly ename: string;
  readonly evalue: string;
  readonly traceback: string[];
}

export class Interrupted extends Error {
  override name = "Interrupted";
  override message = "The cell was stopped. What earlier cells defined is still there.";
}

/** The compiler refused a cell, so none of it ran. */
export class CompileError extends Error {
  readonly lines: string[];

  constructor(diagnostics: readonly Diagnostic[], source: string) {
    // tslab lists the reasons for a problem after it, at the same place.
    const problems = diagnostics.filter(({ start }, at) => start !== diagnostics[at - 1]?.start);
    // TypeScript numbers syntax errors below 2000. Whatever comes with one is mostly its echo.
    const syntax = problems.find(({ code }) => code < 2000);
    const shown = syntax ? [syntax] : problems.slice(0, MOST_PLACES);
    super(shown[0].messageText);
    this.name = syntax ? "SyntaxError" : "TypeError";
    this.lines = shown.flatMap((problem) => {
      const reason = diagnostics.findLast(({ start }) => start === problem.start)!;
      const why = reason === problem ? [] : [`  ${reason.messageText}`];
      return [`${this.name}: ${problem.messageText}`, ...why, ...pointAt(problem, source)];
    });
    if (!syntax && problems.length > MOST_PLACES)
      this.lines.push(`… and ${problems.length - MOST_PLACES} more.`);
    if (shown.some(isUnknownName)) this.lines.push(UNKNOWN_NAME_ADVICE);
  }
}

/** In the cell itself, whether the name stands alone or as a shorthand property, as in `{ S }`. */
function isUnknownName({ fileName, messageText }: Diagnostic): boolean {
  return !fileName && /^(Cannot find name|No value exists in scope)/.test(messageText);
}

function pointAt({ fileName, start, end }: Diagnostic, source: string): string[] {
  if (fileName) return [`  in ${fileName}, line ${start.line + 1}`];
  const line = source.split(/\r?\n/)[start.line];
  if (line === undefined) return ["  at the end of the cell"];
  const label = `  line ${start.line + 1}: `;
  if (line.length > LONGEST_QUOTE)
    return [`${label}…${line.slice(start.character).slice(0, LONGEST_QUOTE)}…`];
  const width = (end.line === start.line ? end.character : line.length) - start.character;
  return [label + line, " ".repeat(label.length + start.character) + "^".repeat(Math.max(1, width))];
}

interface CompiledCells {
  readonly cellNumber: number;
  readonly scripts: ReadonlyMap<number, CellScript>;
}

/** What went wrong, and where in the reader's own code. The frames of Node, tslab and the lib are left out. */
export function describeError(error: unknown, cells: CompiledCells): ErrorReport {
  if (error instanceof CompileError)
    return { ename: error.name, evalue: error.message, traceback: error.lines };
  if (!types.isNativeError(error)) {
    const evalue = typeof error === "string" ? error : inspect(error);
    return { ename: "Error", evalue, traceback: [`Error: ${evalue}`] };
  }
  const signalled = (error as NodeJS.ErrnoException).code === "ERR_SCRIPT_EXECUTION_INTERRUPTED";
  const { name, message, stack } = signalled ? new Interrupted() : error;
  const places = String(stack)
    .split("\n")
    .flatMap((frame) => placeOf(frame, cells) ?? []);
  const traceback = [`${name}: ${message}`, ...[...new Set(places)].slice(0, MOST_PLACES)];
  return { ename: String(name), evalue: String(message), traceback };
}

function placeOf(frame: string, { cellNumber, scripts }: CompiledCells): string | undefined {
  const [, file, row, column] = /^\s+at (?:async )?(?:[^(/\\]* \()?(.+):(\d+):(\d+)\)?$/.exec(frame) ?? [];
  if (!file) return undefined;
  if (!file.startsWith("cell:")) {
    return isAbsolute(file) && !isInstalled(file) ? `  in ${relative(".", file)}, line ${row}` : undefined;
  }
  const number = Number(file.slice("cell:".length));
  const script = scripts.get(number);
  const line = script?.sourceLine(Number(row), Number(column));
  const text = line && script?.source.split("\n")[line - 1];
  if (!text) return undefined;
  return `  ${number === cellNumber ? "" : `cell [${number}], `}line ${line}: ${text.trim().slice(0, LONGEST_QUOTE)}`;
}
