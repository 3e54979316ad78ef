import type { Response } from "express";
import { escapeHtml } from "../../figures/html";

const STYLE = `body { font: 17px/1.5 system-ui, sans-serif; max-width: 38rem; margin: 12vh auto; padding: 0 1rem; }
pre { background: #8882; padding: 0.6rem; white-space: pre-wrap; } input, button { font: inherit; padding: 0.3rem 0.6rem; }`;

/** What a browser sees in place of Lab. With `example`, the start of the printed address, it asks for the token. */
export function sendEntrancePage(response: Response, heading: string, text: string, example?: string): void {
  const form = `<p>Whoever can open this Lab can run any code on its computer, so it asks for a token. The terminal in which
<code>mcip lab</code> or <code>npm start</code> is running shows an address like this:</p>
<pre>${escapeHtml(example ?? "")}lab?token=<b>3f9a…</b></pre>
<form action="${escapeHtml(example?.replace(/^http:\/\/[^/]*/, "") ?? "")}"><p>Open that address, or paste its token here.</p>
<input name="token" type="password" aria-label="Token" autocomplete="off" required autofocus> <button>Open Lab</button></form>
<p>If you no longer have that terminal, start Lab again. Your saved files are safe.</p>`;
  response
    .set(
      "Content-Security-Policy",
      "default-src 'none'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'self'",
    )
    .type("html").send(`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<link rel="icon" href="data:,">
<title>${escapeHtml(heading)}</title>
<style>${STYLE}</style>
<h1>${escapeHtml(heading)}</h1>
<p>${escapeHtml(text)}</p>
${example === undefined ? "" : form}
</html>
`);
}
