import { join } from "node:path";
import { pathToFileURL } from "node:url";
import express, { type Request, Router } from "express";
import { jsonForScript } from "../../figures/html";
import { LAB_BUNDLE } from "./bundle";
import { pathOf } from "./request";

const ICON = encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16">' +
    '<path fill="#0072b2" d="M0 2h5v5H0zM11 9h5v5h-5z"/><path fill="#e69f00" d="M6 2h10v5H6zM0 9h10v5H0z"/></svg>',
);

/**
 * The page may talk to this server and to nothing else. Lab's sanitiser is what keeps script out of untrusted
 * outputs; should markup ever get past it, handlers such as `onerror` and scripts from /files/ still do not run.
 */
export function contentSecurityPolicy(host: string): string {
  return [
    "default-src 'self' data: blob:",
    // Lab compiles its settings' schemas with eval, and the outputs of a trusted notebook may hold scripts.
    `script-src http://${host}/static/ 'unsafe-eval' 'unsafe-inline'`,
    "script-src-attr 'none'",
    "style-src 'self' 'unsafe-inline'",
    `connect-src 'self' data: blob: ws://${host}`,
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'self'",
  ].join("; ");
}

/** What JupyterLab's PageConfig reads. */
function pageConfig(request: Request, root: string, version: string): Record<string, unknown> {
  return {
    appName: "JupyterLab",
    appNamespace: "lab",
    appVersion: version,
    appUrl: "/lab",
    docUrl: "/doc",
    baseUrl: "/",
    staticUrl: "/static",
    settingsUrl: "/lab/api/settings",
    themesUrl: "/lab/api/themes",
    translationsApiUrl: "/lab/api/translations",
    mode: request.path.startsWith("/doc") ? "single-document" : "multiple-document",
    workspace: request.params.workspace ?? "default",
    treePath: pathOf(request),
    preferredPath: "/",
    serverRoot: root,
    rootUri: pathToFileURL(root).href,
    notebookStartsKernel: true,
    quitButton: true,
    terminalsAvailable: false,
    buildAvailable: false,
  };
}

function pageHtml(config: Record<string, unknown>): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>JupyterLab</title>
<link rel="icon" href="data:image/svg+xml,${ICON}">
<link rel="stylesheet" href="/static/lab.css">
<script id="jupyter-config-data" type="application/json">${jsonForScript(config)}</script>
<script type="module" src="/static/lab.js"></script>
</head>
<body class="jp-ThemedContainer"><noscript>JupyterLab needs JavaScript.</noscript></body>
</html>
`;
}

/** Lab's page, under each of its addresses, and the files that it loads. */
export function pageRoutes(root: string, version: string): Router {
  const addresses = ["/lab", "/doc"].map((app) => `${app}{/workspaces/:workspace}{/tree{/*path}}`);
  return Router()
    .get(addresses, (request, response) => {
      response.type("html").send(pageHtml(pageConfig(request, root, version)));
    })
    .get("/static/plotly.min.js", (_request, response) => {
      // The package may well be installed below a hidden folder, as npx does it.
      response.sendFile(require.resolve("plotly.js-dist-min"), { dotfiles: "allow" });
    })
    .use("/static", express.static(LAB_BUNDLE))
    .use("/lab/api/themes", express.static(join(LAB_BUNDLE, "themes")));
}
