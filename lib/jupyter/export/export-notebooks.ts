import { isUtf8 } from "node:buffer";
import { lstatSync, mkdirSync, readFileSync, readdirSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { InputError } from "../../core/errors";
import { writeFileAtomically } from "../../io/atomic-write";
import { type Notebook, parseNotebook } from "../../notebook/format";
import { namingFile } from "../../io/place";
import { CONTENTS, type Chapter, chapterPages, scriptsFor, toChapter } from "./chapters";
import { notebookHtml } from "./notebook-html";
import { PAGE_MARK, SCRIPT_MARK, linkHtml, pageHtml, scriptText } from "./page";

const LARGEST_NOTEBOOK_MEGABYTES = 200;

/**
 * Writes a page for each notebook at `paths`, which are files or folders. One notebook gives one file that
 * needs nothing else; several get a page of contents and share their scripts. Nothing is written unless all can be.
 */
export function exportNotebooks(
  paths: readonly string[],
  folder: string,
): { count: number; firstPage: string } {
  const chapters = [...new Set(paths.flatMap(notebooksAt))].map(readChapter);
  requireDistinctPages(chapters);
  const only = chapters.length === 1 ? chapters[0] : undefined;
  const files = only
    ? new Map([[only.file, standalonePage(only.notebook, only.path)]])
    : linkedPages(chapters);
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory() === false) {
    throw new InputError(`${folder} is a file, but --out names the folder to write into.`);
  }
  for (const name of files.keys()) requireOurs(join(folder, name));
  mkdirSync(folder, { recursive: true });
  for (const [name, content] of files) writeFileAtomically(join(folder, name), content);
  return { count: chapters.length, firstPage: resolve(folder, (only ?? CONTENTS).file) };
}

function notebooksAt(path: string): string[] {
  const status = statSync(path, { throwIfNoEntry: false });
  if (!status) throw new InputError(`There is no notebook or folder at ${path}.`);
  if (!status.isDirectory()) return [resolve(path)];
  const names = readdirSync(path).filter((name) => /^[^.].*\.ipynb$/i.test(name));
  if (names.length === 0) throw new InputError(`The folder ${path} holds no .ipynb file.`);
  return names.sort((a, b) => a.localeCompare(b, "en", { numeric: true })).map((name) => resolve(path, name));
}

function readChapter(path: string): Chapter {
  if (statSync(path).size > LARGEST_NOTEBOOK_MEGABYTES * 1e6) {
    throw new InputError(`${path} is larger than the limit of ${LARGEST_NOTEBOOK_MEGABYTES} MB.`);
  }
  const bytes = readFileSync(path);
  const notebook = namingFile(path, () => parseNotebook(bytes));
  // Zero bytes mean UTF-16, which is read exactly. Anything else is a guess.
  if (!isUtf8(bytes) && !bytes.includes(0)) {
    console.error(
      `mcip: ${path} is not UTF-8, as a notebook should be. Check its accents and symbols in the page.`,
    );
  }
  return toChapter(notebook, path);
}

function requireDistinctPages(chapters: readonly Chapter[]): void {
  const owners = new Map<string, string>();
  for (const { file, path } of chapters) {
    // Windows and macOS do not tell names apart by case.
    const owner = owners.get(file.toLowerCase());
    if (owner) throw new InputError(`${owner} and ${path} would both become ${file}. Rename one.`);
    owners.set(file.toLowerCase(), path);
  }
}

/** One notebook as a page that needs no other file. `path` is the notebook's full path, for its title and pictures. */
export function standalonePage(notebook: Notebook, path: string): string {
  const { file, text } = toChapter(notebook, path);
  const body = notebookHtml(notebook, path, new Map([[path, file]]));
  return pageHtml({ title: text, body, links: [], scripts: scriptsFor(notebook) });
}

function linkedPages(chapters: readonly Chapter[]): Map<string, string> {
  const files = chapterPages(chapters, ({ file }) => file);
  for (const script of new Set(chapters.flatMap(({ notebook }) => scriptsFor(notebook))))
    files.set(script.file, scriptText(script));
  // The reader's own index.ipynb serves as the contents.
  if (!chapters.some(({ file }) => file.toLowerCase() === CONTENTS.file)) {
    const body = `<h1>Contents</h1><ul>${chapters.map((link) => `<li>${linkHtml(link)}</li>`).join("\n")}</ul>`;
    files.set(CONTENTS.file, pageHtml({ title: CONTENTS.text, body, links: [], scripts: [] }));
  }
  return files;
}

function requireOurs(file: string): void {
  const status = lstatSync(file, { throwIfNoEntry: false });
  if (!status) return;
  const content = status.isFile() ? readFileSync(file, "latin1") : "";
  if (content.startsWith(PAGE_MARK) || content.startsWith(SCRIPT_MARK)) return;
  throw new InputError(
    `${file} is in the way, and mcip export did not write it. Move it, or choose another folder with --out. Nothing was written.`,
  );
}
