import { posix } from "node:path";
import { Router } from "express";
import type { Notebook } from "../../../notebook/format";
import { pathOf } from "../request";
import type { Contents } from "./api";
import { SANDBOX_POLICY } from "./downloads";

/** jupyter_server's nbconvert routes, behind File > Export and File > Print. The page is that of `mcip export`. */
export function exportApi({ folder, reader }: Contents): Router {
  return Router()
    .get("/api/nbconvert", (_request, response) => {
      response.json({ html: { output_mimetype: "text/html" } });
    })
    .get("/nbconvert/html/*path", async (request, response) => {
      const { path, content } = reader.get(pathOf(request), { type: "notebook", content: true });
      const { standalonePage } = await import("../../export/export-notebooks.js");
      const page = standalonePage(content as Notebook, folder.locate(path));
      response.set("Content-Security-Policy", SANDBOX_POLICY).type("html");
      if (request.query.download === "true") response.attachment(`${posix.parse(path).name}.html`).send(page);
      // Lab prints from a frame that refuses scripts; the page shows its figures as pictures without them.
      else response.send(page.replace(/<script nonce=[^]*?<\/script>/g, ""));
    });
}
