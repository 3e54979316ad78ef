import { stripVTControlCharacters } from "node:util";
import { escapeHtml, jsonForScript } from "../../figures/html";
import type { Cell, Metadata, MimeBundle, Notebook, Output } from "../../notebook/format";
import { EXPLORABLE_TYPE, PLOTLY_TYPE } from "../bundle";
import { highlighted, markdownToHtml } from "./markdown";
import { pictureIn, pictureTypeOf, referencesOf } from "./references";
import { safeHtml } from "./safe-html";
import { exportTools } from "./tools";

/** Makes HTML from the notebook safe, and typesets it. */
type Clean = (html: string) => string;

/** The cells of a notebook as the body of a page. `pages` is as for `referencesOf`. */
export function notebookHtml(notebook: Notebook, file: string, pages: ReadonlyMap<string, string>): string {
  const typesetter = exportTools().newTypesetter();
  const language = String((notebook.metadata.language_info as { name?: string })?.name ?? "typescript");
  const cells = notebook.cells.map((cell) => {
    const references = referencesOf(file, pages, cell.cell_type === "code" ? {} : cell.attachments);
    return cellHtml(cell, language, (html) => safeHtml(html, references, typesetter));
  });
  return [typesetter.sharedMarkup(), ...cells].join("\n");
}

export function hasOutput({ cells }: Notebook, type: string): boolean {
  const outputs = cells.flatMap((cell) => (cell.cell_type === "code" ? cell.outputs : []));
  return outputs.some((output) => "data" in output && type in output.data);
}

function cellHtml(cell: Cell, language: string, clean: Clean): string {
  if (cell.cell_type === "markdown")
    return `<div class="markdown">${clean(markdownToHtml(cell.source))}</div>`;
  if (cell.cell_type !== "code") return rawHtml(cell, clean);
  const code = `<div class="input"><pre><code>${highlighted(cell.source, language)}</code></pre></div>`;
  const folded = (cell.metadata.jupyter as Metadata | undefined)?.source_hidden === true;
  const input =
    cell.source.trim() && (folded ? `<details><summary>Show the code</summary>${code}</details>` : code);
  const outputs = cell.outputs.map((output) => outputHtml(output, clean)).filter(Boolean);
  return [input, ...outputs.map((html) => `<div class="output">${html}</div>`)].join("\n");
}

/** A raw cell may name the one format that it is meant for. Lab stores that as `raw_mimetype`. */
function rawHtml({ metadata, source }: Cell, clean: Clean): string {
  const format = metadata.raw_mimetype ?? metadata.format;
  if (!format) return plainText(source);
  return format === "text/html" ? clean(source) : "";
}

function outputHtml(output: Output, clean: Clean): string {
  if (output.output_type === "stream") return plainText(output.text, output.name === "stderr");
  if (output.output_type !== "error") return bundleHtml(output.data, output.metadata, clean);
  return plainText(output.traceback.join("\n") || `${output.ename}: ${output.evalue}`, true);
}

/** A picture's width may be given under its MIME type, as for one that has twice the pixels. */
function widthAttribute(bundle: MimeBundle, metadata: Metadata): string {
  const width = Number((metadata[pictureTypeOf(bundle) ?? ""] as Metadata | undefined)?.width);
  return width > 0 ? ` width="${width}"` : "";
}

function bundleHtml(bundle: MimeBundle, metadata: Metadata, clean: Clean): string {
  const description = String(
    bundle["text/plain"] ?? JSON.stringify(bundle["application/json"], null, 2) ?? "",
  );
  const picture = pictureIn(bundle);
  const still = picture
    ? `<img src="${picture}" alt="${escapeHtml(description)}"${widthAttribute(bundle, metadata)}>`
    : plainText(description);
  const live = (kind: string, data: unknown): string =>
    `<div data-${kind}><script type="application/json">${jsonForScript({ data, description })}</script><div class="still">${still}</div></div>`;
  if (PLOTLY_TYPE in bundle) return live("figure", bundle[PLOTLY_TYPE]);
  if (EXPLORABLE_TYPE in bundle) return live("explorable", bundle[EXPLORABLE_TYPE]);
  const markdown = bundle["text/markdown"] ?? bundle["text/latex"];
  const html = clean(String(bundle["text/html"] ?? (markdown ? markdownToHtml(String(markdown)) : "")));
  // HTML that was only a script leaves nothing, and then a simpler form is better.
  return html.trim() ? html : still;
}

function plainText(text: string, alarm = false): string {
  // A carriage return starts its line again, as a progress bar does in a terminal.
  const lines = stripVTControlCharacters(text)
    .split("\n")
    .map((line) => line.split("\r").findLast(Boolean) ?? "");
  return text && `<pre${alarm ? ' class="alarm"' : ""}>${escapeHtml(lines.join("\n"))}</pre>`;
}
