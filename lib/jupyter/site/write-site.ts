import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { InputError } from "../../core/errors";
import { zipArchive } from "../../course/assignment/archives";
import { type FileSet, inFolder, toBytes } from "../../course/assignment/file-set";
import { digest } from "../../course/stored-format";
import { unusedId } from "../../course/update/carry";
import { withRecord } from "../../course/update/record";
import { namingFile } from "../../io/place";
import { type Notebook, parseNotebook, serializeNotebook } from "../../notebook/format";
import { CONTENTS, type Chapter, chapterPages, toChapter } from "../export/chapters";
import { NOTEBOOK_METADATA } from "../kernel-spec";
import { SERVICE_WORKER, bundleFiles } from "./bundle-files";
import type { OfflineList, SiteConfig } from "./config";
import { SITE_BUNDLE } from "./layout";
import { contentsPage, labPage } from "./pages";
import { replaceSite } from "./site-folder";
import type { SiteSource } from "./sources";

/** Writes a folder that any file host can serve. Nothing is written unless every notebook can be read. */
export function writeSite(given: SiteSource, folder: string): { chapters: number; bytes: number } {
  const notebooks = notebookPaths(given);
  const chapters = chaptersOf(given, notebooks);
  const shipped = chapters.map(({ notebook }, at) => [notebooks[at], shippedText(notebook)] as const);
  const source = { ...given, files: new Map([...given.files, ...shipped]) };
  // With digests in these two names, no cache on the way can mix the files of two uploads.
  const shared = bundleFiles();
  const bundle = `kit-${digestOfAll(shared)}`;
  const archive = `course-${digestOfAll(source.files)}.zip`;
  const assets: FileSet = new Map([...inFolder(bundle, shared), [archive, zipArchive(source.files)]]);

  const site: SiteConfig = {
    title: source.title,
    published: Date.now(),
    archive,
    files: Object.fromEntries([...source.files].map(([path, content]) => [path, digest(content)])),
    firstNotebook: notebooks[0],
    kernel: { spec: NOTEBOOK_METADATA.kernelspec, language_info: NOTEBOOK_METADATA.language_info },
  };
  const pages: FileSet = new Map([
    ...chapterPages(chapters, (script) => `${bundle}/${script.labFile}`),
    ["lab/index.html", labPage(site, bundle)],
    [CONTENTS.file, contentsPage(source.title, chapters)],
  ]);
  const offline: OfflineList = {
    version: digestOfAll(pages),
    pages: [...pages.keys()],
    assets: [...assets.keys()].filter((path) => !path.endsWith(".txt")),
  };
  const serviceWorker = `const OFFLINE = ${JSON.stringify(offline)};\n${readFileSync(join(SITE_BUNDLE, SERVICE_WORKER))}`;
  // Without .nojekyll, GitHub Pages would put the folder through its own site generator.
  const files: FileSet = new Map([...assets, ...pages, [SERVICE_WORKER, serviceWorker], [".nojekyll", ""]]);
  replaceSite(folder, files);
  const bytes = [...files.values()].reduce((total, content) => total + toBytes(content).length, 0);
  return { chapters: chapters.length, bytes };
}

/** The least deep first, and then by name. */
function notebookPaths({ files, root }: SiteSource): string[] {
  const paths = [...files.keys()].filter((path) => /\.ipynb$/i.test(path));
  if (paths.length === 0) throw new InputError(`The folder ${root} holds no .ipynb file.`);
  const depth = (path: string): number => path.split("/").length;
  return paths.sort((a, b) => depth(a) - depth(b) || a.localeCompare(b, "en", { numeric: true }));
}

function chaptersOf({ files, root }: SiteSource, paths: readonly string[]): Chapter[] {
  const taken = new Set([CONTENTS.file, "lab.html"]);
  return paths.map((path) => {
    const location = join(root, path);
    const chapter = toChapter(
      namingFile(location, () => parseNotebook(files.get(path)!)),
      location,
    );
    // All pages lie side by side, on hosts that may not tell names apart by case.
    let { file } = chapter;
    for (let number = 2; taken.has(file.toLowerCase()); number++)
      file = `${posix.parse(path).name}-${number}.html`;
    taken.add(file.toLowerCase());
    return { ...chapter, file, inLab: `lab/?path=${encodeURIComponent(path).replaceAll("%2F", "/")}` };
  });
}

/** With ids for its cells and a record of them, by which a later upload can tell the reader's writing from its own. */
function shippedText(notebook: Notebook): string {
  const used = new Set<string | undefined>();
  const cells = notebook.cells.map((cell, at) => ({ ...cell, id: unusedId(cell.id ?? `cell-${at}`, used) }));
  return serializeNotebook(withRecord({ ...notebook, nbformat_minor: 5, cells }));
}

function digestOfAll(files: FileSet): string {
  return digest(JSON.stringify([...files].map(([path, content]) => [path, digest(content)])));
}
