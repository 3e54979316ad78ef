import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import type { Command } from "commander";
import { InputError } from "../core/errors";
import { type LabelledInstance, type ReadOptions, type TripleList, readProblem } from "../io/read-instance";

/** What `addInputOptions` adds to a command's options. */
export type InputFlags = ReadOptions;

/** Adds the flags that say how to read an instance. The command declares its own FILE argument. */
export function addInputOptions(command: Command): Command {
  return command.option("--by-columns", "read each column of a table as a multiset");
}

/** FILE, or stdin for `-`, as whichever it holds: an instance or triples. */
export async function readProblemInput(
  file: string,
  _flags: InputFlags,
): Promise<LabelledInstance | TripleList> {
  void _flags;
  return readProblem(await (file === "-" ? buffer(process.stdin) : readFile(file)));
}

export async function readInstanceInput(file: string, flags: InputFlags): Promise<LabelledInstance> {
  const problem = await readProblemInput(file, flags);
  if (problem.kind === "triples") throw new InputError("These are triples, not an instance.");
  return problem;
}

export async function readTriplesInput(file: string): Promise<TripleList["triples"]> {
  const problem = await readProblemInput(file, {});
  if (problem.kind === "instance") throw new InputError("This is an instance, not triples.");
  return problem.triples;
}
