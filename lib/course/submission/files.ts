import { lstatSync, readdirSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { InputError } from "../../core/errors";

/** A file in a folder or a zip. It is read only on demand, so that a whole class never sits in memory. */
export interface SubmittedFile {
  /** Where it lies in its folder or zip, with `/` between the names. */
  readonly path: string;
  readonly size: number;
  /** Rejects with an `InputError` if the file must not or cannot be read. */
  read(): Promise<Uint8Array>;
}

/**
 * What editors, Jupyter, npm and operating systems leave behind, and the hand-out's copy of the kit. A checkpoint
 * would pass for a second answer, and so would the kit's own code.
 */
const LITTER = /^(\.[^.].*|__MACOSX|node_modules|Thumbs\.db|desktop\.ini|.*~|.*mcip-kit[-\d. ()]*\.tgz)$/i;

export function isLitter(path: string): boolean {
  return path.split("/").some((name) => LITTER.test(name));
}

/** An archive's name for an entry, whichever system packed it. */
export function archivePath(name: string): string {
  return name
    .replaceAll("\\", "/")
    .replace(/^(\.\/)+/, "")
    .normalize();
}

export function pointsOutside(path: string): boolean {
  return /^\/|^[a-z]:\/|(^|\/)\.\.(\/|$)/i.test(path);
}

/** A file that is reported, and never opened. */
export function refusedFile(path: string, reason: string): SubmittedFile {
  return { path, size: 0, read: () => Promise.reject(new InputError(reason)) };
}

export function fileOnDisk(location: string, path: string, size: number): SubmittedFile {
  return { path, size, read: () => readFile(location) };
}

/** Every file below a folder, less the litter. */
export function listFolder(folder: string, prefix = ""): SubmittedFile[] {
  return readdirSync(folder)
    .filter((name) => !isLitter(name))
    .sort()
    .flatMap((name) => {
      const [location, path] = [join(folder, name), prefix + name.normalize()];
      try {
        const stats = lstatSync(location);
        if (stats.isDirectory()) return listFolder(location, `${path}/`);
        if (stats.isFile()) return [fileOnDisk(location, path, stats.size)];
        // A link could point at the solutions, or at another student's work.
        return [refusedFile(path, "It is a link or a device, and only ordinary files are read.")];
      } catch (error) {
        return [refusedFile(path, (error as Error).message)];
      }
    });
}
