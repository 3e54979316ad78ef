import { apiPath } from "./request";
import { type ServedFolder, isFolder, unlessRefused } from "./served-folder";

const START_HERE = "notebooks/00-start-here.ipynb";
/** Started in a home folder, the search must not walk the whole disk. */
const MOST_FOLDERS = 200;

/** The notebook that Lab opens on: the kit's tour if it is here, or else the first by name of the least deep. */
export function firstNotebook(folder: ServedFolder): string | undefined {
  const entries = (parent: string): { path: string; isFolder: boolean }[] =>
    unlessRefused(() => folder.namesIn(parent))
      .sort(new Intl.Collator("en", { numeric: true }).compare)
      .map((name) => apiPath(parent, name))
      .flatMap((path) => unlessRefused(() => [{ path, isFolder: isFolder(folder.locate(path)) }]));

  if (entries("notebooks").some(({ path }) => path === START_HERE)) return START_HERE;
  const queue = [""];
  for (let index = 0; index < Math.min(queue.length, MOST_FOLDERS); index++) {
    for (const entry of entries(queue[index])) {
      if (entry.isFolder) queue.push(entry.path);
      else if (entry.path.endsWith(".ipynb")) return entry.path;
    }
  }
  return undefined;
}
