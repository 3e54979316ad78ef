// Notebooks as pages that link to one another, for `mcip export` and for a site.
import { basename, extname } from "node:path";
import type { Notebook } from "../../notebook/format";
import { hasOutput, notebookHtml } from "./notebook-html";
import { LIVE_SCRIPTS, type LiveScript, type PageLink, pageHtml } from "./page";

export const CONTENTS: PageLink = { file: "index.html", text: "Contents" };

export interface Chapter extends PageLink {
  /** The notebook's full path, from which its links and pictures are found. */
  readonly path: string;
  readonly notebook: Notebook;
  /** In a site, the address that opens it in Lab. */
  readonly inLab?: string;
}

export function toChapter(notebook: Notebook, path: string): Chapter {
  const name = basename(path, extname(path));
  const opening = notebook.cells.find((cell) => cell.cell_type === "markdown")?.source ?? "";
  const title = /^# +(.+)/m.exec(opening)?.[1].replace(/[$`*]/g, "").trim();
  return { path, notebook, file: `${name}.html`, text: title || name };
}

export function scriptsFor(notebook: Notebook): LiveScript[] {
  return LIVE_SCRIPTS.filter(({ type }) => hasOutput(notebook, type));
}

/** Each chapter's page, by its file's name. */
export function chapterPages(
  chapters: readonly Chapter[],
  addressOf: (script: LiveScript) => string,
): Map<string, string> {
  const pages = new Map(chapters.map(({ path, file }) => [path, file]));
  return new Map(
    chapters.map(({ path, notebook, file, text, inLab }, at) => {
      const [previous, next] = [chapters[at - 1], chapters[at + 1]];
      const links = [
        CONTENTS,
        ...(previous ? [{ file: previous.file, text: `← ${previous.text}` }] : []),
        ...(next ? [{ file: next.file, text: `${next.text} →` }] : []),
      ];
      const body = notebookHtml(notebook, path, pages);
      return [file, pageHtml({ title: text, body, links, scripts: scriptsFor(notebook), addressOf, inLab })];
    }),
  );
}
