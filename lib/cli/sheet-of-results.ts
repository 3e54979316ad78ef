// With --all or --csv, a command works through every instance of a file and answers with a row for each.
import { type Command, Option } from "commander";
import type { ProgressListener } from "../core/budget";
import { printable } from "../core/errors";
import { type Instance, integerCount } from "../core/instance";
import { table } from "../figures/table";
import { type CsvValue, writeCsv } from "../io/csv";
import { namingFile } from "../io/place";
import { type InputFlags, readInstancesInput } from "./input";
import { printJson } from "./output";
import { runSearch } from "./progress";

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

export async function printSheet(
  file: string,
  flags: SheetFlags,
  work: (multisets: Instance, onProgress: ProgressListener) => SheetEntry,
): Promise<void> {
  const instances = await readInstancesInput(file, flags);
  const started = Date.now();
  const entries = runSearch((onProgress) =>
    instances.map(({ name, multisets }, index) => {
      const instance = name ?? String(flags.instance ?? index + 1);
      const report = (status: string): void => {
        const seconds = (Date.now() - started) / 1000;
        if (seconds >= 1)
          onProgress({ seconds, message: `instance ${index + 1} of ${instances.length}${status}` });
      };
      report("");
      const entry = namingFile(`Instance ${printable(instance)}`, () =>
        work(multisets, ({ message }) => report(`: ${message}`)),
      );
      return { head: { instance, k: multisets.length, integers: integerCount(multisets) }, ...entry };
    }),
  );

  if (flags.json) {
    printJson({ instances: entries.map(({ head, json }) => ({ name: head.instance, ...json })) });
  } else if (flags.csv) {
    const rows = entries.map(({ head, csv }) => ({ ...head, ...csv }));
    process.stdout.write(
      writeCsv([Object.keys(rows[0]), ...rows.map(Object.values)], { byteOrderMark: true }),
    );
  } else {
    const rows = entries.map(({ head, text }) => ({ ...head, instance: printable(head.instance), ...text }));
    console.log(table(rows, { mostRows: Infinity }).text);
  }
}
