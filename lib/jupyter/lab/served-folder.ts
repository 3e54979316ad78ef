import { lstatSync, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import { InputError } from "../../core/errors";
import { HttpError } from "./http-error";

/** On Windows a backslash would start another path, and a colon a drive or a hidden stream. */
const FORBIDDEN_CHARACTER = process.platform === "win32" ? /[\0\\:]/ : /\0/;

/** What jupyter_server leaves out of a listing, and the packages that an install brings. */
const CLUTTER = /^(node_modules|__pycache__)$|(\.py[co]|~)$/;

/** Whether anything has this name, even a link to nothing. */
export function isTaken(file: string): boolean {
  return lstatSync(file, { throwIfNoEntry: false }) !== undefined;
}

export function isFolder(file: string): boolean {
  return statSync(file, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

/** For listings, which leave out what is hidden, unreadable, outside the folder or just deleted. */
export function unlessRefused<Item>(list: () => Item[]): Item[] {
  try {
    return list();
  } catch (error) {
    if (error instanceof HttpError || (error instanceof Error && "syscall" in error)) return [];
    throw error;
  }
}

/** Where a path really leads, though its last names need not exist yet. Throws on a link to nothing. */
function followLinks(file: string): string {
  const reached = isTaken(file) || dirname(file) === file;
  return reached ? realpathSync.native(file) : join(followLinks(dirname(file)), basename(file));
}

/** The one way from a path in a request to a file on disk. */
export class ServedFolder {
  readonly root: string;

  constructor(folder: string) {
    if (!isFolder(folder)) throw new InputError(`There is no folder ${folder}.`);
    this.root = realpathSync.native(folder);
  }

  /**
   * The file that an API path names, which need not exist. Hidden names (".." among them) are refused as
   * jupyter_server refuses them, with 404 for reading and 400 for writing. So are links that lead outside.
   */
  locate(path: string, purpose: "read" | "write" = "read"): string {
    const names = path.split("/");
    const isHidden = (name: string): boolean => name.startsWith(".");
    if (names.some(isHidden) || FORBIDDEN_CHARACTER.test(path)) {
      if (purpose === "read") throw new HttpError(404, `No such file or folder: ${path}`);
      throw new HttpError(
        400,
        `The name "${path}" cannot be used: it is hidden, or has a forbidden character.`,
      );
    }
    const file = join(this.root, ...names);
    const target = relative(this.root, this.confine(file));
    if (target.split(sep).some(isHidden)) throw new HttpError(404, `No such file or folder: ${path}`);
    return file;
  }

  /** The names in a folder that are worth showing. `locate` may still refuse some. */
  namesIn(path: string): string[] {
    return readdirSync(this.locate(path)).filter((name) => !CLUTTER.test(name));
  }

  /** Where a file really is, provided that this is inside the folder. */
  confine(file: string): string {
    const target = followLinks(file);
    const way = relative(this.root, target);
    if (way.split(sep)[0] !== ".." && !isAbsolute(way)) return target;
    throw new HttpError(404, `${relative(this.root, file)} is a link that leads outside the served folder.`);
  }
}
