// The one place where a reader touches the disk.
import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { InputError, describeValue } from "../core/errors";
import { requireWithin } from "./limits";
import { namingFile } from "./place";

const REFUSALS: Record<string, string> = {
  ENOENT: "There is no such file.",
  ENOTDIR: "There is no such file.",
  ENAMETOOLONG: "There is no such file.",
  EISDIR: "This is a folder, not a file.",
  EACCES: "There is no permission to read this file.",
};

const CONTENT_FOR_PATH =
  "To give the instance itself, pipe it in and write - for the file (in code, use readInstance).";

/** Gives a file's bytes to a reader. Every complaint then starts with the file's path. */
export function fromFile<Result>(path: string, read: (bytes: Uint8Array) => Result): Result {
  if (typeof path !== "string")
    throw new InputError(`The path is ${describeValue(path)}, but it must be text.`);
  return namingFile(path, () => read(fileBytes(path)));
}

/** Reads in pieces, because a pipe does not tell its size beforehand. */
function fileBytes(path: string): Uint8Array {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "r");
    requireWithin("bytes", fstatSync(descriptor).size);
    const pieces: Buffer[] = [];
    const piece = Buffer.allocUnsafe(1 << 20);
    for (let total = 0, length; (length = readSync(descriptor, piece)) > 0;) {
      requireWithin("bytes", (total += length));
      pieces.push(Buffer.from(piece.subarray(0, length)));
    }
    return Buffer.concat(pieces);
  } catch (error) {
    const refusal = REFUSALS[(error as NodeJS.ErrnoException).code ?? ""];
    if (!refusal) throw error;
    const content = /[{[] *\d+ *[,}\]]|\n/.test(path);
    throw new InputError(content ? `${refusal} ${CONTENT_FOR_PATH}` : refusal);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
