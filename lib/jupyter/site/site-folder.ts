// The folder on disk. Writing it again replaces what the last run wrote, and nothing else.
import { existsSync, lstatSync, mkdirSync, readdirSync, rmSync, rmdirSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "../../core/errors";
import type { FileSet } from "../../course/assignment/file-set";
import { readStored, storedText } from "../../course/stored-format";
import { writeFileAtomically } from "../../io/atomic-write";

const RECORD = "mcip-site.json";
const FORMAT = "mcip-site";

export function isSite(folder: string): boolean {
  return existsSync(join(folder, RECORD));
}

function writtenBefore(folder: string): string[] {
  if (!isSite(folder)) return [];
  const { files } = readStored<{ files: string[] }>(join(folder, RECORD), FORMAT, { files: "a list" });
  // The record may have come from anywhere, and these files are about to be deleted.
  return files.filter((path) => typeof path === "string" && !path.split(/[\\/]/).includes(".."));
}

/** Files are written in their order, so that a folder that is being served never links to what is not there yet. */
export function replaceSite(folder: string, files: FileSet): void {
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory() === false) {
    throw new InputError(`${folder} is a file, but a site is a folder.`);
  }
  const before = writtenBefore(folder);
  const paths = [...files.keys()];
  // An empty file, such as a .nojekyll of the reader's own, has nothing to lose.
  const inTheWay = paths.find(
    (path) => !before.includes(path) && lstatSync(join(folder, path), { throwIfNoEntry: false })?.size,
  );
  if (inTheWay) {
    throw new InputError(
      `${join(folder, inTheWay)} is in the way, and mcip site did not write it. Move it, or choose another folder. Nothing was written.`,
    );
  }
  const write = (path: string, content: string | Uint8Array): void => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileAtomically(join(folder, path), content);
  };
  // Should the run break off, the next one still knows which files are its own.
  write(RECORD, storedText(FORMAT, { files: [...new Set([...before, ...paths])] }));
  for (const [path, content] of files) write(path, content);
  for (const path of before) if (!files.has(path)) remove(folder, path);
  write(RECORD, storedText(FORMAT, { files: paths }));
}

function remove(folder: string, path: string): void {
  rmSync(join(folder, path), { force: true });
  for (let parent = dirname(path); parent !== dirname(parent); parent = dirname(parent)) {
    const location = join(folder, parent);
    if (existsSync(location) && readdirSync(location).length === 0) rmdirSync(location);
  }
}
