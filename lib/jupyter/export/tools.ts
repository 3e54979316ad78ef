import { join } from "node:path";
import type sanitizeHtml from "sanitize-html";
import { PACKAGE_ROOT } from "../../package-root";

/** What the build bundles for `mcip export`: tools.js, page-script.js and page.css. */
export const EXPORT_ASSETS = join(PACKAGE_ROOT, "dist", "export");

/** Typesets the formulas of one page, which share their macros and glyphs. */
export interface Typesetter {
  typeset(tex: string, display: boolean): string;
  /** What the formulas so far rely on. It goes into the page once. */
  sharedMarkup(): string;
}

export interface ExportTools {
  newTypesetter(): Typesetter;
  sanitizeHtml: typeof sanitizeHtml;
  /** HTML, or undefined for a language that is not known. */
  highlight(code: string, language: string): string | undefined;
}

export function exportTools(): ExportTools {
  return require(join(EXPORT_ASSETS, "tools.js")).tools;
}
