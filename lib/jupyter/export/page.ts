import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { EXPLORABLES_SCRIPT } from "../../explorables/script-path";
import { escapeHtml } from "../../figures/html";
import { EXPLORABLE_TYPE, PLOTLY_TYPE } from "../bundle";
import { EXPORT_ASSETS } from "./tools";

/** Every exported file starts with one of these, and only such a file is ever replaced. */
export const PAGE_MARK = "<!doctype html><!-- Written by mcip export. -->";
export const SCRIPT_MARK = "/* Written by mcip export. */";

/** A script that makes one type of output live. A page loads only those that it needs. */
export interface LiveScript {
  readonly type: string;
  /** The name of the copy that the pages of a set share. */
  readonly file: string;
  /** Its name beside Lab's own script, where Lab's renderer looks for it. */
  readonly labFile: string;
  readonly source: string;
}

/** The quicker one comes first. */
export const LIVE_SCRIPTS: readonly LiveScript[] = [
  {
    type: EXPLORABLE_TYPE,
    file: "mcip-explorables.js",
    labFile: "explorables.js",
    source: EXPLORABLES_SCRIPT,
  },
  {
    type: PLOTLY_TYPE,
    file: "mcip-plotly.js",
    labFile: "plotly.min.js",
    source: require.resolve("plotly.js-dist-min"),
  },
];

export interface PageLink {
  readonly file: string;
  readonly text: string;
}

export interface Page {
  readonly title: string;
  readonly body: string;
  readonly links: readonly PageLink[];
  readonly scripts: readonly LiveScript[];
  /** Where each script is. Without this they go inside the page. */
  readonly addressOf?: (script: LiveScript) => string;
  /** In a site, the address of the same thing in Lab. */
  readonly inLab?: string;
}

export function scriptText({ source }: LiveScript): string {
  return `${SCRIPT_MARK}\n${readFileSync(source, "utf8")}`;
}

export function linkHtml({ file, text }: PageLink): string {
  return `<a href="${encodeURIComponent(file)}">${escapeHtml(text)}</a>`;
}

export function pageHtml({ title, body, links, scripts, addressOf, inLab }: Page): string {
  // A second guard behind the sanitiser. No notebook can hold the hash of its own page, so none can know the nonce.
  const nonce = createHash("sha256").update(body).digest("hex");
  const policy = `default-src 'none'; script-src 'nonce-${nonce}'; worker-src blob:${inLab ? " 'self'" : ""}; style-src 'unsafe-inline'; img-src data: blob:; base-uri 'none'; form-action 'none'`;
  const script = (code: string): string =>
    `<script nonce="${nonce}">${code.replace(/<(?=\/script|!--)/gi, "\\x3C")}</script>`;
  const asset = (name: string): string => readFileSync(join(EXPORT_ASSETS, name), "utf8");
  const labLink = inLab ? `<a class="lab" href="${escapeHtml(inLab)}">Open in Lab</a>` : "";
  const navigation = links.map(linkHtml).join("") + labLink;
  const loaded = scripts.map((live) =>
    addressOf
      ? `<script nonce="${nonce}" async src="${addressOf(live)}"></script>`
      : script(scriptText(live)),
  );
  return `${PAGE_MARK}
<html lang="en"${inLab ? " data-site" : ""}>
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
${loaded.join("\n")}
</body>
</html>
`;
}
