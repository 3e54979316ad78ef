const MOST_PLACES = 5;
const LONGEST_QUOTE = 160;

/** The content of Jupyter's `error` message. Viewers show only the traceback, so it starts with the other two. */
export interface ErrorReport {
  readonly ename: string;
  readonly evalue: string;
  readonly traceback: string[];
}

/** One of the compiler's complaints. */
export interface Problem {
  /** TypeScript's number for it. */
  readonly code: number;
  readonly message: string;
  /** The innermost cause, where the message is about a larger type. */
  readonly reason?: string;
  readonly source: string;
  readonly start: number;
  readonly length: number;
  /** The file, if it is not in the cell itself. */
  readonly path?: string;
}

export class Interrupted extends Error {
  override name = "Interrupted";
  override message = "The cell was stopped. What it and earlier cells had defined is still there.";
}

/** The compiler refused a cell, so none of it ran. */
export class CompileError extends Error {
  /** Where the first problem is, from 1. */
  readonly line: number;
  readonly lines: string[];

  constructor(problems: readonly Problem[], advice: readonly string[] = []) {
    super(problems[0].message);
    // TypeScript numbers syntax errors below 2000.
    this.name = problems[0].code < 2000 ? "SyntaxError" : "TypeError";
    this.line = lineOf(problems[0]);
    this.lines = problems
      .slice(0, MOST_PLACES)
      .flatMap((problem) => [
        `${this.name}: ${problem.message}`,
        ...(problem.reason ? [`  ${problem.reason}`] : []),
        ...pointAt(problem),
      ]);
    if (problems.length > MOST_PLACES) this.lines.push(`… and ${problems.length - MOST_PLACES} more.`);
    this.lines.push(...advice);
  }
}

/** Whether this is the report of a `CompileError`, about a line that the cell still has. */
export function isRefusalOf(source: string, { traceback }: Pick<ErrorReport, "traceback">): boolean {
  const marks = traceback.findIndex((line) => /^ +\^+$/.test(line));
  const [, number, text] = /^ {2}line (\d+): (.*)$/.exec(traceback[marks - 1] ?? "") ?? [];
  return text !== undefined && source.split(/\r?\n/)[Number(number) - 1] === text;
}

function lineOf({ source, start }: Problem): number {
  return source.slice(0, start).split("\n").length;
}

function pointAt(problem: Problem): string[] {
  const { path, source, start, length } = problem;
  if (path) return [`  in ${path}, line ${lineOf(problem)}`];
  const line = source.split(/\r?\n/)[lineOf(problem) - 1];
  const column = source.slice(0, start).split("\n").at(-1)!.length;
  const label = `  line ${lineOf(problem)}: `;
  if (line.length > LONGEST_QUOTE) return [`${label}…${line.slice(column, column + LONGEST_QUOTE)}…`];
  const width = Math.max(1, Math.min(length, line.length - column));
  return [label + line, " ".repeat(label.length + column) + "^".repeat(width)];
}

/** An engine's message quotes compiled code, as in "(0 , __own.f) is not a function". */
export function inReadersWords(message: string): string {
  return message.replace(/\(0 ?, __(?:own|scope)\.([^)]+)\)|__(?:own|scope)\./g, "$1");
}

/** `placeOf` puts one line of a stack trace into words, if it is in the reader's own code. */
export function describeThrown(error: Error, placeOf: (frame: string) => string | undefined): ErrorReport {
  const places = String(error.stack)
    .split("\n")
    .flatMap((frame) => placeOf(frame) ?? []);
  const [ename, evalue] = [String(error.name), inReadersWords(String(error.message))];
  return { ename, evalue, traceback: [`${ename}: ${evalue}`, ...[...new Set(places)].slice(0, MOST_PLACES)] };
}

export function quoteLine(source: string, line: number): string {
  return `line ${line}: ${(source.split("\n")[line - 1] ?? "").trim().slice(0, LONGEST_QUOTE)}`;
}
