import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, statSync } from "node:fs";
import { dirname, join, parse } from "node:path";
import { writeFileAtomically } from "../../../io/atomic-write";
import { HttpError } from "../http-error";
import { type ServedFolder, unlessRefused } from "../served-folder";

const ID = "checkpoint";

export interface Checkpoint {
  readonly id: string;
  readonly last_modified: Date;
}

/** One checkpoint for each file, where Jupyter keeps it: .ipynb_checkpoints/NAME-checkpoint.EXT. */
export class Checkpoints {
  constructor(private readonly folder: ServedFolder) {}

  list(path: string): Checkpoint[] {
    return unlessRefused(() => [{ id: ID, last_modified: statSync(this.copyOf(path)).mtime }]);
  }

  create(path: string): Checkpoint {
    const file = this.folder.locate(path);
    const stats = statSync(file);
    if (!stats.isFile()) throw new HttpError(400, `${path} is not a file.`);
    const copy = this.copyOf(path);
    mkdirSync(dirname(copy), { recursive: true });
    // As private as the file itself, but replaceable even if that is read-only.
    writeFileAtomically(copy, readFileSync(file), stats.mode | 0o200);
    return this.list(path)[0];
  }

  restore(path: string, id: string): void {
    writeFileAtomically(this.folder.locate(path), readFileSync(this.existing(path, id)));
  }

  delete(path: string, id: string): void {
    rmSync(this.existing(path, id));
  }

  /** Keeps a file's checkpoint with it: moves it to the new path, or removes it if the file is gone. */
  follow(path: string, newPath?: string): void {
    if (this.list(path).length === 0) return;
    if (newPath === undefined) return this.delete(path, ID);
    const copy = this.copyOf(newPath);
    mkdirSync(dirname(copy), { recursive: true });
    renameSync(this.copyOf(path), copy);
  }

  private existing(path: string, id: string): string {
    const copy = this.copyOf(path);
    if (id === ID && existsSync(copy)) return copy;
    throw new HttpError(404, `${path} has no checkpoint "${id}".`);
  }

  private copyOf(path: string): string {
    const { dir, name, ext } = parse(this.folder.locate(path));
    const copy = join(dir, ".ipynb_checkpoints", `${name}-${ID}${ext}`);
    // A folder that someone sent may hold links here too, to a file outside or to a hidden one inside.
    if (this.folder.confine(copy) === join(this.folder.confine(dir), copy.slice(dir.length))) return copy;
    throw new HttpError(403, `The checkpoint of ${path} is a link, so it is not used.`);
  }
}
