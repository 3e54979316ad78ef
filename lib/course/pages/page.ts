import { escapeHtml } from "../../figures/html";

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
@media print { pre { max-height: none; } }`;

/** Markup that is known to be safe. Any other value in an `markup` template is escaped. */
export class Html {
  constructor(readonly text: string) {}
}

export type Content = Html | string | number | false | undefined | readonly Content[];

export function markup(literals: TemplateStringsArray, ...values: Content[]): Html {
  return new Html(literals.reduce((text, literal, at) => text + render(values[at - 1]) + literal));
}

function render(content: Content): string {
  if (content === false || content === undefined) return "";
  if (content instanceof Html) return content.text;
  return typeof content === "object" ? content.map(render).join("") : escapeHtml(content);
}

/** A page that needs no other file. Its policy forbids scripts and requests, whatever a student wrote. */
export function page(title: string, body: Content): string {
  return [
    '<!doctype html>\n<html lang="en">\n<meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${escapeHtml(title)}</title>\n<style>${STYLE}\n</style>`,
    `${render(body)}\n</html>\n`,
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
