import { mkdirSync, readFileSync, readdirSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type FileChanges, WORK_FOLDER } from "./config";

/** A file that the page already has is given this date, so any other date means that a cell wrote it. */
const IN_STEP = new Date(0);

/** The kernel's copy of the reader's files, which is brought in step with the page's before and after each cell. */
export class WorkFolder {
  private known = new Set<string>();

  constructor() {
    mkdirSync(WORK_FOLDER, { recursive: true });
  }

  take(changes: FileChanges): void {
    for (const [path, content] of changes) {
      const file = join(WORK_FOLDER, path);
      if (content === null) {
        rmSync(file, { recursive: true, force: true });
        this.known.delete(path);
        continue;
      }
      mkdirSync(content === "folder" ? file : dirname(file), { recursive: true });
      if (content !== "folder") writeFileSync(file, content);
      utimesSync(file, IN_STEP, IN_STEP);
      this.known.add(path);
    }
  }

  /** What cells have written or deleted since this was last asked. */
  changes(): FileChanges {
    const present = new Set(pathsIn(""));
    const changes: FileChanges = new Map();
    for (const path of this.known) if (!present.has(path)) changes.set(path, null);
    for (const path of present) {
      const file = join(WORK_FOLDER, path);
      const status = statSync(file);
      if (status.isDirectory()) {
        if (!this.known.has(path)) changes.set(path, "folder");
      } else if (!this.known.has(path) || status.mtimeMs !== IN_STEP.getTime()) {
        changes.set(path, new Uint8Array(readFileSync(file)));
        utimesSync(file, IN_STEP, IN_STEP);
      }
    }
    this.known = present;
    return changes;
  }
}

function pathsIn(folder: string): string[] {
  return readdirSync(join(WORK_FOLDER, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    return entry.isDirectory() ? [path, ...pathsIn(path)] : [path];
  });
}
