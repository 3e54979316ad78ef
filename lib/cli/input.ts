import type { Command } from "commander";
import type { OwnPartition } from "../claims/own-partition";
import { warn } from "../core/warnings";
import { fromFile } from "../io/file";
import { requireWithin } from "../io/limits";
import { namingFile } from "../io/place";
import {
  type LabelledInstance,
  type ReadOptions,
  type SheetOfInstances,
  readLabelledInstance,
  readProblem,
  readSheet,
} from "../io/read-instance";
import { readNotedPartition } from "../io/read-partition";
import { type TripleList, readTripleList } from "../io/read-triples";
import type { SourceOptions } from "../io/source";

/** What `addInputOptions` adds to a command's options. */
export type InputFlags = ReadOptions;

/** Adds the flags that any file may need. The command declares its own FILE argument. */
export function addFileOptions(command: Command): Command {
  return command
    .option("--sheet <which>", "read one sheet of a workbook, by name or by number from 1")
    .option("--encoding <name>", "the code page of a file that is not Unicode, such as windows-1251");
}

/** As `addFileOptions`, with the flags that say how to read an instance. */
export function addInputOptions(command: Command): Command {
  command
    .option("--by-columns", "read each column of a table as a multiset")
    .option("--by-rows", "read each row of a table as a multiset, even under a header")
    .option("--instance <which>", "read one of the file's several instances, by name or by number from 1");
  return addFileOptions(command);
}

/** FILE, or stdin for `-`, as whichever it holds: an instance or triples. */
export function readProblemInput(file: string, flags: InputFlags): Promise<LabelledInstance | TripleList> {
  return fromFileOrStdin(file, (bytes) => readProblem(bytes, readOptions(flags)));
}

export function readInstanceInput(file: string, flags: InputFlags): Promise<LabelledInstance> {
  return fromFileOrStdin(file, (bytes) => readLabelledInstance(bytes, readOptions(flags)));
}

export function readSheetInput(file: string, flags: InputFlags): Promise<SheetOfInstances> {
  return fromFileOrStdin(file, (bytes) => readSheet(bytes, readOptions(flags)));
}

export function readTripleListInput(file: string, flags: SourceOptions = {}): Promise<TripleList> {
  return fromFileOrStdin(file, (bytes) => readTripleList(bytes, flags));
}

/** The value of --cip. A list of numbers is the values themselves, and anything else names a file. */
export function readPartitionInput(valuesOrFile: string): OwnPartition {
  const { partition, notes } = /^(?:c(?=\())?[\d\s,;.+=()[\]{}-]*$/.test(valuesOrFile)
    ? namingFile("--cip", () => readNotedPartition(valuesOrFile))
    : fromFile(valuesOrFile, readNotedPartition);
  for (const note of notes) warn(`--cip: ${note}`);
  return partition;
}

function readOptions({ byColumns, byRows, instance, sheet, encoding }: InputFlags): ReadOptions {
  return { byColumns, byRows, instance, sheet, encoding };
}

export async function fromFileOrStdin<Result>(
  file: string,
  read: (bytes: Uint8Array) => Result,
): Promise<Result> {
  if (file !== "-") return fromFile(file, read);
  if (process.stdin.isTTY) {
    console.error(
      `Type the input, then press ${process.platform === "win32" ? "Ctrl-Z and Enter" : "Ctrl-D"}.`,
    );
  }
  const pieces: Buffer[] = [];
  let total = 0;
  for await (const piece of process.stdin) {
    requireWithin("bytes", (total += piece.length));
    pieces.push(piece);
  }
  return read(Buffer.concat(pieces));
}
