// With --all or --csv, a command works through every instance of a file and answers with a row for each.
import { type Command, Option } from "commander";
import type { ProgressListener } from "../core/budget";
import { InputError, printable } from "../core/errors";
import { type Instance, integerCount } from "../core/instance";
import { sum } from "../core/integers";
import { table } from "../figures/table";
import { type CsvValue, writeCsv } from "../io/csv";
import type { LabelledInstance, SheetOfInstances } from "../io/read-instance";
import { EXIT_STATUS } from "./exit-status";
import { type InputFlags, readSheetInput } from "./input";
import { wasInterrupted } from "./interrupt";
import { printJson } from "./output";
import { runSearch } from "./progress";
import { readField, sayRead } from "./what-was-read";

export interface SheetFlags extends InputFlags {
  readonly all?: boolean;
  readonly csv?: boolean;
  readonly json?: boolean;
}

/** What a command makes of one instance, in each of the three forms of output. */
export interface SheetEntry {
  readonly json: object;
  readonly csv: Record<string, CsvValue>;
  readonly text: Record<string, CsvValue>;
}

export function addSheetOptions(command: Command): Command {
  return command
    .option("--all", "a row for each instance in the file; limits apply to each")
    .addOption(new Option("--csv", "as --all, for a spreadsheet").implies({ all: true }).conflicts("json"));
}

type Work = (multisets: Instance, onProgress: ProgressListener) => SheetEntry;

interface SheetRow {
  readonly name: string;
  readonly instance?: LabelledInstance;
  readonly entry?: SheetEntry;
  /** Why there is no entry. */
  readonly error?: Error;
}

/** After Ctrl-C each remaining instance still gets its quickest answer, for up to this long in all. */
const MILLISECONDS_TO_WIND_UP = 1000;

/** An instance that is faulty marks its own row. The others are worked on all the same, and the exit status is 2. */
export async function printSheet(file: string, flags: SheetFlags, work: Work): Promise<void> {
  const sheet = await readSheetInput(file, flags);
  const unreadable = sheet.rows.flatMap(({ instance }) => (instance instanceof InputError ? instance : []));
  if (unreadable.length === sheet.rows.length) {
    throw file === "-" ? unreadable[0] : new InputError(`${file}: ${unreadable[0].message}`);
  }
  sayRead(sheetSummary(sheet.rows.length, unreadable.length), sheet.notes, flags);
  const rows = runSearch((onProgress) => workThrough(sheet, flags, work, onProgress));

  if (flags.json) printJson({ instances: rows.map(jsonOf), notes: sheet.notes });
  else if (flags.csv) process.stdout.write(csvOf(rows));
  else console.log(textOf(rows));

  for (const { name, error } of rows) {
    if (!error || error instanceof NotStarted) continue;
    const crashed = !(error instanceof InputError);
    console.error(`mcip: Instance ${printable(name)}:`, crashed ? error : error.message);
    if (process.exitCode !== EXIT_STATUS.crash)
      process.exitCode = crashed ? EXIT_STATUS.crash : EXIT_STATUS.badInput;
  }
  if (wasInterrupted())
    console.error("mcip: interrupted. Each row holds the best that was found until then.");
}

class NotStarted extends Error {}

function sheetSummary(count: number, faulty: number): string {
  const instances = `${count} instance${count === 1 ? "" : "s"}`;
  return faulty > 0
    ? `Read ${instances}, of which ${faulty} ${faulty === 1 ? "is" : "are"} faulty.`
    : `Read ${instances}.`;
}

function workThrough(
  { rows }: SheetOfInstances,
  flags: SheetFlags,
  work: Work,
  onProgress: ProgressListener,
): SheetRow[] {
  const started = Date.now();
  let windUpBy = Infinity;
  return rows.map(({ name: given, instance }, index) => {
    const name = given ?? String(flags.instance ?? index + 1);
    if (instance instanceof InputError) return { name, error: instance };
    if (wasInterrupted()) windUpBy = Math.min(windUpBy, Date.now() + MILLISECONDS_TO_WIND_UP);
    if (Date.now() > windUpBy)
      return { name, instance, error: new NotStarted("Interrupted before its turn.") };
    function report(status: string): void {
      const seconds = (Date.now() - started) / 1000;
      if (seconds >= 1) onProgress({ seconds, message: `instance ${index + 1} of ${rows.length}${status}` });
    }
    report("");
    try {
      return { name, instance, entry: work(instance.multisets, ({ message }) => report(`: ${message}`)) };
    } catch (error) {
      return { name, instance, error: error as Error };
    }
  });
}

function jsonOf({ name, instance, entry, error }: SheetRow): object {
  const stopped = error instanceof NotStarted ? { stopped: "interrupted" } : {};
  return { name, ...entry?.json, read: instance && readField(instance), error: error?.message, ...stopped };
}

function cellsOf({ name, instance, entry, error }: SheetRow, form: "text" | "csv"): Record<string, CsvValue> {
  const multisets = instance?.multisets;
  const head = {
    instance: form === "csv" ? name : printable(name),
    k: multisets?.length,
    integers: multisets && integerCount(multisets),
  };
  // CSV keeps the columns that it was released with. On a screen, the sum helps to see what was read.
  const total = form === "text" && { sum: multisets && sum(multisets[0]) };
  return { ...head, ...total, ...entry?.[form], ...(error && { error: printable(error.message) }) };
}

function csvOf(rows: readonly SheetRow[]): string {
  const cells = rows.map((row) => cellsOf(row, "csv"));
  const columns = columnsOf(cells);
  return writeCsv([columns, ...cells.map((row) => columns.map((column) => row[column]))], {
    byteOrderMark: true,
  });
}

function textOf(rows: readonly SheetRow[]): string {
  const cells = rows.map((row) => cellsOf(row, "text"));
  const columns = columnsOf(cells);
  const filled = cells.map((row) => Object.fromEntries(columns.map((column) => [column, row[column] ?? ""])));
  return table(filled, { mostRows: Infinity }).text;
}

/** Errors come last, so that the other columns stay in place whichever row is faulty. */
function columnsOf(rows: readonly object[]): string[] {
  const columns = new Set(rows.flatMap(Object.keys));
  return columns.delete("error") ? [...columns, "error"] : [...columns];
}
