import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";

/** Files by their path, with `/` between the names. */
export type FileSet = Map<string, string | Uint8Array>;

export function toBytes(content: string | Uint8Array): Uint8Array {
  return typeof content === "string" ? Buffer.from(content) : content;
}

export function inFolder(folder: string, files: FileSet): FileSet {
  return new Map([...files].map(([path, content]) => [`${folder}/${path}`, content]));
}

/** The files below a folder. `wanted` sees each path, a folder's with a final `/`. */
export function readTree(root: string, wanted: (path: string) => boolean, prefix = ""): FileSet {
  const entries = readdirSync(join(root, prefix), { withFileTypes: true }).sort((a, b) =>
    a.name < b.name ? -1 : 1,
  );
  return new Map(
    entries.flatMap((entry): [string, string | Uint8Array][] => {
      const path = prefix + entry.name + (entry.isDirectory() ? "/" : "");
      if (entry.name.startsWith(".") || entry.name === "node_modules" || !wanted(path)) return [];
      return entry.isDirectory()
        ? [...readTree(root, wanted, path)]
        : [[path, readFileSync(join(root, path))]];
    }),
  );
}
