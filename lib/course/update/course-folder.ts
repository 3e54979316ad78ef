// The notebooks and exercise files of a folder: reading them, keeping copies, and writing an update.
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { writeFileAtomically } from "../../io/atomic-write";
import { type FileSet, inFolder, readTree } from "../assignment/file-set";
import type { FileUpdate } from "./plan";

const BACKUP_FOLDER = ".mcip-backup";

/** The text sources of the notebooks are the kit's business, not the reader's. */
export function isCourseFile(path: string): boolean {
  return /^(exercises|notebooks)\//.test(path) && !path.startsWith("notebooks/source/");
}

export function readCourseFiles(root: string, wanted: (path: string) => boolean = () => true): FileSet {
  const isWanted = (path: string): boolean => isCourseFile(path) && (path.endsWith("/") || wanted(path));
  return new Map(
    ["notebooks", "exercises"]
      .filter((name) => existsSync(join(root, name)))
      .flatMap((name) => [
        ...inFolder(
          name,
          readTree(join(root, name), (path) => isWanted(`${name}/${path}`)),
        ),
      ]),
  );
}

export function writeFiles(root: string, files: FileSet): void {
  for (const [name, content] of files) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileAtomically(join(root, name), content);
  }
}

/** Copies the files into a new folder, and gives its path. Git, Jupyter and the grader all pass over it. */
export function backUp(root: string, files: FileSet): string | undefined {
  if (files.size === 0) return undefined;
  const stem = join(root, BACKUP_FOLDER, new Date().toISOString().slice(0, 10));
  let folder = stem;
  for (let count = 2; existsSync(folder); count++) folder = `${stem}-${count}`;
  writeFiles(folder, files);
  writeFileSync(join(root, BACKUP_FOLDER, ".gitignore"), "*\n");
  return folder;
}

export function applyUpdates(root: string, updates: readonly FileUpdate[]): void {
  writeFiles(
    root,
    new Map(updates.flatMap(({ path, content }) => (content === undefined ? [] : [[path, content]]))),
  );
  for (const { path, action } of updates) if (action === "removed") rmSync(join(root, path), { force: true });
}
