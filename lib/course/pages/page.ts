import { escapeHtml } from "../../figures/html";
import { type Content, type Html, markup, render } from "./markup";
import { formulaStyle } from "./typeset";

const STYLE = `
body { font: 16px/1.5 system-ui, sans-serif; color: #1d2329; background: #fff; max-width: 58rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere; }
h1 { font-size: 1.6rem; margin-bottom: 0.2rem; }
h2 { font-size: 1.15rem; margin: 2rem 0 0.4rem; padding-top: 0.8rem; border-top: 1px solid #d7dce1; }
a { color: #0060a8; }
table { border-collapse: collapse; width: 100%; margin: 0.8rem 0; }
th, td { text-align: left; vertical-align: top; padding: 0.3rem 0.6rem; border-bottom: 1px solid #e4e8ec; overflow-wrap: break-word; }
th { background: #f3f5f7; }
td.number, th.number { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums; }
pre { white-space: pre-wrap; background: #f3f5f7; padding: 0.6rem 0.8rem; border-radius: 4px; font-size: 0.85rem; max-height: 30rem; overflow: auto; }
pre.prose { font-family: inherit; font-size: 0.9rem; }
td .quiet { min-width: 15rem; }
img { max-width: 100%; height: auto; }
.lead { font-size: 1.2rem; margin-top: 0; }
.quiet { color: #59636e; font-size: 0.9rem; margin: 0.2rem 0; }
.notes { background: #fff6e0; border-left: 4px solid #e69f00; padding: 0.6rem 0.8rem 0.6rem 2rem; }
.typeset { overflow-x: auto; contain: paint; }
.typeset :is(h1, h2, h3, h4) { font-size: 1rem; border: 0; margin: 0.8rem 0 0.3rem; padding: 0; }
.typeset p { margin: 0.5rem 0; }
.comment { background: #eef5fb; border-left: 4px solid #0072b2; padding: 0.1rem 0.8rem; }
.score { float: right; font-weight: normal; color: #59636e; }
figure { margin: 0.6rem 0; }
figure img { max-height: 90vh; border: 1px solid #d7dce1; }
figcaption, summary { color: #59636e; font-size: 0.9rem; }
summary { cursor: pointer; margin-top: 0.5rem; }
iframe { width: 100%; height: 80vh; border: 1px solid #d7dce1; }
nav > * { margin-right: 0.8rem; }
body:has(.beside) { max-width: 84rem; }
.beside { display: grid; grid-template-columns: minmax(0, 3fr) minmax(0, 2fr); gap: 2rem; align-items: start; }
aside { position: sticky; top: 0; max-height: 100vh; overflow-y: auto; box-sizing: border-box; background: #f3f5f7; padding: 0 1rem 1rem; font-size: 0.9rem; }
@media (max-width: 50rem), print { .beside { display: flex; flex-direction: column-reverse; align-items: stretch; } aside { position: static; max-height: none; } }
@media print { pre { max-height: none; } }`;

/** A page whose policy forbids scripts and requests, whatever a student wrote. At most it shows files beside it. */
export function page(title: string, body: Content, { showsAttachments = false } = {}): string {
  const content = render(body);
  const sources = showsAttachments
    ? "img-src data: 'self' file:; frame-src 'self' file:; object-src 'self' file:"
    : "img-src data:";
  return [
    '<!doctype html>\n<html lang="en">\n<meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; font-src data:; ${sources}">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${escapeHtml(title)}</title>\n<style>${STYLE}\n${formulaStyle(content)}</style>`,
    `${content}\n</html>\n`,
  ].join("\n");
}

/** Columns whose heading is in `numeric` are set to the right. */
export function table(
  header: readonly string[],
  rows: readonly Content[][],
  numeric: readonly string[],
): Html {
  const align = (column: number): string => (numeric.includes(header[column]) ? "number" : "text");
  const headings = header.map((heading, column) => markup`<th class="${align(column)}">${heading}</th>`);
  const cells = (row: Content[]): Html[] =>
    row.map((cell, column) => markup`<td class="${align(column)}">${cell}</td>`);
  return markup`<table><tr>${headings}</tr>${rows.map((row) => markup`<tr>${cells(row)}</tr>`)}</table>`;
}

export function noteList(notes: readonly Content[]): Content {
  return notes.length > 0 && markup`<ul class="notes">${notes.map((note) => markup`<li>${note}</li>`)}</ul>`;
}
