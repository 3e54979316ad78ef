import { posix } from "node:path";
import { type Request, type RequestHandler, type Response, Router } from "express";
import type { Notebook } from "../../../notebook/format";
import { HttpError } from "../http-error";
import { apiPath, bodyOf, encodePath, optionalText, pathOf, requiredBody } from "../request";
import { type ServedFolder, isFolder, isTaken, unlessRefused } from "../served-folder";
import type { Checkpoints } from "./checkpoints";
import type { ContentsModel, ContentsReader } from "./reader";
import type { NotebookTrust } from "./trust";
import type { ContentsWriter } from "./writer";

export interface Contents {
  readonly folder: ServedFolder;
  readonly reader: ContentsReader;
  readonly writer: ContentsWriter;
  readonly checkpoints: Checkpoints;
  readonly trust: NotebookTrust;
}

function choice(request: Request, name: string, allowed: readonly string[]): string | undefined {
  const value = optionalText(request.query, name);
  if (value === undefined || allowed.includes(value)) return value;
  throw new HttpError(400, `"${name}" is "${value}", but it must be ${allowed.join(" or ")}.`);
}

function sendModel(response: Response, model: ContentsModel): void {
  response.set("Last-Modified", model.last_modified.toUTCString()).json(model);
}

/** The answer to a change, which also says where the file now is. */
function answer(response: Response, status: number, model: ContentsModel): void {
  sendModel(response.status(status).location(`${response.req.baseUrl}/${encodePath(model.path)}`), model);
}

/** jupyter_server's /api/contents. */
export function contentsApi({ folder, reader, writer, checkpoints, trust }: Contents): Router {
  /** Without this, nobody could open a folder named "checkpoints" or "trust". */
  const notInFolder: RequestHandler = (request, _response, next) =>
    isFolder(folder.locate(pathOf(request))) ? next("route") : next();

  return Router({ caseSensitive: true })
    .get("/*path/checkpoints", notInFolder, (request, response) => {
      response.json(checkpoints.list(pathOf(request)));
    })
    .post("/*path/checkpoints", notInFolder, (request, response) => {
      const checkpoint = checkpoints.create(pathOf(request));
      const location = `${request.baseUrl}/${encodePath(pathOf(request))}/checkpoints/${checkpoint.id}`;
      response.status(201).location(location).json(checkpoint);
    })
    .post("/*path/checkpoints/:id", notInFolder, (request, response) => {
      checkpoints.restore(pathOf(request), String(request.params.id));
      response.sendStatus(204);
    })
    .delete("/*path/checkpoints/:id", notInFolder, (request, response) => {
      checkpoints.delete(pathOf(request), String(request.params.id));
      response.sendStatus(204);
    })
    .post("/*path/trust", notInFolder, (request, response) => {
      trust.sign(reader.get(pathOf(request), { type: "notebook", content: true }).content as Notebook);
      response.status(201).end();
    })
    .get("/{*path}", (request, response) => {
      const model = reader.get(pathOf(request), {
        type: optionalText(request.query, "type"),
        format: choice(request, "format", ["text", "base64"]),
        content: choice(request, "content", ["0", "1"]) !== "0",
        hash: choice(request, "hash", ["0", "1"]) === "1",
      });
      sendModel(response, model);
    })
    .post("/{*path}", (request, response) => {
      const [parent, body] = [pathOf(request), bodyOf(request)];
      const file = folder.locate(parent, "write");
      if (isTaken(file) && !isFolder(file)) throw new HttpError(400, "Cannot POST to a file; use PUT.");
      const source = optionalText(body, "copy_from");
      const path = source
        ? writer.copy(reader.get(apiPath(source)).path, parent)
        : writer.createUntitled(parent, optionalText(body, "type"), optionalText(body, "ext"));
      answer(response, 201, reader.get(path));
    })
    .put("/{*path}", (request, response) => {
      const [path, body] = [pathOf(request), bodyOf(request)];
      if (body.copy_from) throw new HttpError(400, "Cannot copy with PUT; use POST.");
      if (Object.keys(body).length === 0)
        return answer(response, 201, reader.get(writer.createUntitled(path)));
      const existed = isTaken(folder.locate(path, "write"));
      answer(response, existed ? 200 : 201, reader.describe(path, writer.save(path, body)));
    })
    .patch("/{*path}", (request, response) => {
      const path = pathOf(request);
      const newPath = apiPath(optionalText(requiredBody(request), "path") ?? path);
      if (newPath !== path) writer.rename(path, newPath);
      answer(response, 200, reader.get(newPath));
    })
    .delete("/{*path}", (request, response) => {
      writer.delete(pathOf(request));
      response.sendStatus(204);
    });
}

/** jupyter_server's /api/resolvePath, by which Lab turns the file names in an error into links. */
export function resolvePath({ folder, reader }: Contents): RequestHandler {
  return (request, response) => {
    const given = (optionalText(request.query, "path") ?? "").replaceAll("\\", "/");
    const root = `${folder.root.replaceAll("\\", "/")}/`;
    const path = posix.normalize(given.startsWith(root) ? given.slice(root.length) : given);
    const found = posix.isAbsolute(path) ? [] : unlessRefused(() => [reader.get(apiPath(path))]);
    response.json({ resolved: found.map((model) => ({ scope: "server", path: model.path })) });
  };
}
