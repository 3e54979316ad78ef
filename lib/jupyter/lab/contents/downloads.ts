import type { RequestHandler } from "express";
import { pathOf } from "../request";
import type { Contents } from "./api";
import { mediaTypeOf } from "./media-types";

/** A page with this policy may run its own scripts, but as a stranger: it can reach neither this server nor any other. */
export const SANDBOX_POLICY =
  "sandbox allow-scripts allow-modals allow-downloads; default-src 'unsafe-inline' 'unsafe-eval' data: blob:; " +
  "form-action 'none'; frame-ancestors 'self'";

/** jupyter_server's /files: a file's own bytes, for downloads, pictures and "Open in New Browser Tab". */
export function downloads({ folder, reader }: Contents): RequestHandler {
  return (request, response) => {
    const { name, path } = reader.get(pathOf(request), { type: "file" });
    if (request.query.download) response.attachment(name);
    const type = mediaTypeOf(path) ?? "application/octet-stream";
    response.type(type);
    // Browsers show a PDF in a sandbox of their own, and some refuse to within another.
    response.set(
      "Content-Security-Policy",
      type === "application/pdf" ? "frame-ancestors 'self'" : SANDBOX_POLICY,
    );
    // Hidden names below the served folder are refused already; the folder itself may lie below one.
    response.sendFile(folder.locate(path), { dotfiles: "allow", cacheControl: false });
  };
}
