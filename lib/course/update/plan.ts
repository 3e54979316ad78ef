// Decides what an update does with each file. Nothing here writes.
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { InputError } from "../../core/errors";
import { decodeText } from "../../io/decode";
import { type Cell, parseNotebook, serializeNotebook } from "../../notebook/format";
import { PACKAGE_ROOT } from "../../package-root";
import { type FileSet, toBytes } from "../assignment/file-set";
import { knownExercises } from "../exercise/load";
import { isUntouched } from "../exercise/regions";
import { readStubFile, stubFile } from "../exercise/stub-file";
import { type Carried, carryOver } from "./carry";
import { withLostNames } from "./lost-names";
import { type CellRecord, cellDigest, recordIn, recordOfCells } from "./record";

type Content = string | Uint8Array;

/** The records that the notebooks of 0.1.0 would have had, by file name. */
const FIRST_RELEASE = join(PACKAGE_ROOT, "lib", "course", "update", "first-release.json");

export interface FileUpdate {
  readonly path: string;
  readonly action: "added" | "updated" | "removed" | "kept" | "unreadable";
  /** What to write, if the file is added or updated. */
  readonly content?: Content;
  /** What the reader should know about it. */
  readonly remark?: string;
}

/** What turns the reader's files into the kit's, with their work kept. A file that needs nothing is not listed. */
export function planUpdate(mine: FileSet, fresh: FileSet): FileUpdate[] {
  return [...new Set([...fresh.keys(), ...mine.keys()])].flatMap((path): FileUpdate | [] => {
    const [own, kits] = [mine.get(path), fresh.get(path)];
    if (own === undefined) return { path, action: "added", content: kits };
    if (kits !== undefined && Buffer.compare(toBytes(own), toBytes(kits)) === 0) return [];
    try {
      if (path.endsWith(".ipynb")) return kits === undefined ? [] : notebookUpdate(path, own, kits);
      return path.startsWith("exercises/") ? stubUpdate(path, own, kits) : dataUpdate(path, kits);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { path, action: "unreadable", remark: error.message };
    }
  });
}

function notebookUpdate(path: string, own: Content, kits: Content): FileUpdate | [] {
  const [old, fresh] = [parseNotebook(own), parseNotebook(kits)];
  const record = recordIn(old);
  if (record && isSameRecord(record, recordOfCells(fresh.cells))) return [];
  const shipped: CellRecord | undefined =
    record ?? JSON.parse(readFileSync(FIRST_RELEASE, "utf8"))[basename(path)];
  const kitDigests = new Set([...Object.values(shipped ?? {}), ...fresh.cells.map(cellDigest)]);
  const isKits = (cell: Cell): boolean =>
    kitDigests.has(cellDigest(cell)) || Object.hasOwn(shipped ?? {}, cell.id ?? "");
  if (!record && !old.cells.some(isKits)) {
    return {
      path,
      action: "kept",
      remark: "It has none of the kit's cells. For the kit's, rename yours and run this again.",
    };
  }
  const successorOf = (id: string): string | undefined =>
    knownExercises().find((each) => each.id === id)?.replacedBy;
  const carried = carryOver(old, fresh, { shipped, successorOf });
  const { notebook, changed } = withLostNames(old, carried);
  const warning =
    changed.length > 0 ? ` Your cells use ${changed.join(", ")}, which the kit now defines differently.` : "";
  return {
    path,
    action: "updated",
    content: serializeNotebook(notebook),
    remark: countsText(carried) + warning,
  };
}

function isSameRecord(one: CellRecord, other: CellRecord): boolean {
  return String(Object.entries(one).sort()) === String(Object.entries(other).sort());
}

function countsText({ counts }: Carried): string {
  const kept = [
    [counts.answers, "answer", ""],
    [counts.retired, "answer", counts.retired === 1 ? " to a retired exercise" : " to retired exercises"],
    [counts.added, "added cell", ""],
    [counts.edited, "edited cell", ""],
  ].flatMap(([count, noun, rest]) => (count ? `${count} ${noun}${count === 1 ? "" : "s"}${rest}` : []));
  return kept.length > 0 ? `Carried over: ${kept.join(", ")}.` : "";
}

/** An id's task never changes, so a file that the reader has written in needs no update. */
function stubUpdate(path: string, own: Content, kits: Content | undefined): FileUpdate | [] {
  const exercise = knownExercises().find((each) => `exercises/${stubFile(each).name}` === path);
  if (!exercise) return [];
  const text = decodeText(own).replaceAll("\r", "").trimEnd();
  const isBlank = isUntouched(exercise, readStubFile(text)?.source ?? text) && text.endsWith(exercise.stub);
  if (kits === undefined && isBlank) return { path, action: "removed" };
  if (kits !== undefined) {
    const isOutdated = isBlank && text !== decodeText(kits).replaceAll("\r", "").trimEnd();
    return isOutdated ? { path, action: "updated", content: kits } : [];
  }
  return {
    path,
    action: "kept",
    remark: `It is still graded, but the course now has ${exercise.replacedBy} instead.`,
  };
}

function dataUpdate(path: string, kits: Content | undefined): FileUpdate | [] {
  if (kits === undefined) return [];
  return {
    path,
    action: "kept",
    remark: "It differs from the kit's. For the kit's, rename yours and run this again.",
  };
}
