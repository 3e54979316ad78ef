import { join } from "node:path";
import { pathToFileURL } from "node:url";
import express, { type Request, Router } from "express";
import { LIVE_SCRIPTS } from "../export/page";
import { LAB_BUNDLE } from "./bundle";
import { labPageHtml, labPolicy } from "./page-html";
import { pathOf } from "./request";

/** The page may talk to this server, under any of these names, and to nothing else. `base` is as in "/ann/". */
export function contentSecurityPolicy(hosts: readonly string[], base = "/"): string {
  // A policy cannot name an IPv6 address. Its http and ws cover https and wss.
  const sources = (source: (host: string) => string): string =>
    hosts.map((host) => (host.startsWith("[") ? "'self'" : source(host))).join(" ");
  return `${labPolicy(
    sources((host) => `http://${host}${base}static/`),
    sources((host) => `ws://${host}`),
  )}; frame-ancestors 'self'`;
}

/** What JupyterLab's PageConfig reads. */
function pageConfig(request: Request, root: string, version: string, base: string): Record<string, unknown> {
  return {
    appVersion: version,
    baseUrl: base,
    staticUrl: `${base}static`,
    themesUrl: "/lab/api/themes",
    mode: request.path.startsWith("/doc") ? "single-document" : "multiple-document",
    workspace: request.params.workspace ?? "default",
    treePath: pathOf(request),
    serverRoot: root,
    rootUri: pathToFileURL(root).href,
    quitButton: true,
  };
}

/** Lab's page, under each of its addresses, and the files that it loads. Mount these under `base`. */
export function pageRoutes(root: string, version: string, base = "/"): Router {
  const addresses = ["/lab", "/doc"].map((app) => `${app}{/workspaces/:workspace}{/tree{/*path}}`);
  return Router()
    .get(addresses, (request, response) => {
      response.type("html").send(labPageHtml(pageConfig(request, root, version, base), `${base}static`));
    })
    .get("/static/:name", (request, response, next) => {
      const script = LIVE_SCRIPTS.find(({ labFile }) => labFile === request.params.name);
      if (!script) return next();
      // The package may well be installed below a hidden folder, as npx does it.
      response.sendFile(script.source, { dotfiles: "allow" });
    })
    .use("/static", express.static(LAB_BUNDLE))
    .use("/lab/api/themes", express.static(join(LAB_BUNDLE, "themes")));
}
