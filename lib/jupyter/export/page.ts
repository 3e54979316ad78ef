import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { escapeHtml } from "../../figures/html";
import { EXPORT_ASSETS } from "./tools";

/** Every exported file starts with one of these, and only such a file is ever replaced. */
export const PAGE_MARK = "<!doctype html><!-- Written by mcip export. -->";
export const SCRIPT_MARK = "/* Written by mcip export. */";

/** The copy of plotly.js that the pages of a set share. */
export const PLOTLY_FILE = "mcip-plotly.js";

export interface PageLink {
  readonly file: string;
  readonly text: string;
}

export interface Page {
  readonly title: string;
  readonly body: string;
  readonly links: readonly PageLink[];
  readonly plotly: "none" | "inside" | "beside";
}

export function plotlyScript(): string {
  return `${SCRIPT_MARK}\n${readFileSync(require.resolve("plotly.js-dist-min"), "utf8")}`;
}

export function linkHtml({ file, text }: PageLink): string {
  return `<a href="${encodeURIComponent(file)}">${escapeHtml(text)}</a>`;
}

export function pageHtml({ title, body, links, plotly }: Page): string {
  // A second guard behind the sanitiser. No notebook can hold the hash of its own page, so none can know the nonce.
  const nonce = createHash("sha256").update(body).digest("hex");
  const policy = `default-src 'none'; script-src 'nonce-${nonce}'; style-src 'unsafe-inline'; img-src data: blob:; base-uri 'none'; form-action 'none'`;
  const script = (code: string): string =>
    `<script nonce="${nonce}">${code.replace(/<(?=\/script|!--)/gi, "\\x3C")}</script>`;
  const asset = (name: string): string => readFileSync(join(EXPORT_ASSETS, name), "utf8");
  const navigation = links.map(linkHtml).join("");
  return `${PAGE_MARK}
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${escapeHtml(title)}</title>
<style>${asset("page.css")}</style>
</head>
<body>
<nav>${navigation}<button hidden></button></nav>
${script(asset("page-script.js"))}
<main>
${body}
</main>
${navigation && `<nav>${navigation}</nav>`}
${plotly === "inside" ? script(plotlyScript()) : ""}
${plotly === "beside" ? `<script nonce="${nonce}" src="${PLOTLY_FILE}"></script>` : ""}
</body>
</html>
`;
}
