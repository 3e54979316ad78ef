// Lab's page, as `mcip lab` serves it and as a site holds it.
import { jsonForScript } from "../../figures/html";

const ICON = encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16">' +
    '<path fill="#0072b2" d="M0 2h5v5H0zM11 9h5v5h-5z"/><path fill="#e69f00" d="M6 2h10v5H6zM0 9h10v5H0z"/></svg>',
);

const COMMON_CONFIG = {
  appName: "JupyterLab",
  appNamespace: "lab",
  appUrl: "/lab",
  docUrl: "/doc",
  settingsUrl: "/lab/api/settings",
  translationsApiUrl: "/lab/api/translations",
  preferredPath: "/",
  notebookStartsKernel: true,
  terminalsAvailable: false,
  buildAvailable: false,
};

/**
 * A Content-Security-Policy under which the page reaches only its own host. Lab's sanitiser is what keeps script
 * out of untrusted outputs; should markup ever get past it, handlers such as `onerror` still do not run.
 */
export function labPolicy(scripts: string, sockets = ""): string {
  return [
    "default-src 'self' data: blob:",
    // Lab compiles its settings' schemas with eval, and the outputs of a trusted notebook may hold scripts.
    `script-src ${scripts} 'unsafe-eval' 'unsafe-inline'`,
    "script-src-attr 'none'",
    `worker-src ${scripts} blob:`,
    "style-src 'self' 'unsafe-inline'",
    `connect-src 'self' data: blob: ${sockets}`,
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}

/** `config` is for JupyterLab's PageConfig, and `bundle` is the address of the folder with Lab's files. */
export function labPageHtml(config: Record<string, unknown>, bundle: string, head = ""): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>JupyterLab</title>
<link rel="icon" href="data:image/svg+xml,${ICON}">
<script id="jupyter-config-data" type="application/json">${jsonForScript({ ...COMMON_CONFIG, ...config })}</script>
${head}
<link rel="modulepreload" href="${bundle}/jupyterlab.js">
<link rel="stylesheet" href="${bundle}/jupyterlab.css">
<link rel="stylesheet" href="${bundle}/lab.css">
<script type="module" src="${bundle}/lab.js"></script>
</head>
<body class="jp-ThemedContainer"><noscript>JupyterLab needs JavaScript.</noscript></body>
</html>
`;
}
