import type { Command } from "commander";
import { requireWithin } from "../io/limits";
import {
  type LabelledInstance,
  type ReadOptions,
  readInstances,
  readLabelledInstance,
  readProblem,
} from "../io/read-instance";
import { type TripleList, readTriples } from "../io/read-triples";
import { fromFile } from "../io/source";

/** What `addInputOptions` adds to a command's options. */
export type InputFlags = ReadOptions;

/** Adds the flags that say how to read an instance. The command declares its own FILE argument. */
export function addInputOptions(command: Command): Command {
  return command
    .option("--by-columns", "read each column of a table as a multiset")
    .option("--by-rows", "read each row of a table as a multiset, even under a header")
    .option("--instance <which>", "read one of the file's several instances, by name or by number from 1");
}

/** FILE, or stdin for `-`, as whichever it holds: an instance or triples. */
export function readProblemInput(file: string, flags: InputFlags): Promise<LabelledInstance | TripleList> {
  return fromFileOrStdin(file, (bytes) => readProblem(bytes, readOptions(flags)));
}

export function readInstanceInput(file: string, flags: InputFlags): Promise<LabelledInstance> {
  return fromFileOrStdin(file, (bytes) => readLabelledInstance(bytes, readOptions(flags)));
}

export function readInstancesInput(file: string, flags: InputFlags): Promise<LabelledInstance[]> {
  return fromFileOrStdin(file, (bytes) => readInstances(bytes, readOptions(flags)));
}

export function readTriplesInput(file: string): Promise<TripleList["triples"]> {
  return fromFileOrStdin(file, readTriples);
}

function readOptions({ byColumns, byRows, instance }: InputFlags): ReadOptions {
  return { byColumns, byRows, instance };
}

async function fromFileOrStdin<Result>(file: string, read: (bytes: Uint8Array) => Result): Promise<Result> {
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
