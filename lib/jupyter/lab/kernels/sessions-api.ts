import { randomUUID } from "node:crypto";
import { Router } from "express";
import { isRecord } from "../../../core/options";
import { HttpError } from "../http-error";
import { type JsonObject, optionalText, requiredBody, requiredText } from "../request";
import type { KernelPool } from "./kernel-pool";
import type { LabKernel } from "./lab-kernel";

/** A document's tie to its kernel. */
interface Session {
  readonly id: string;
  path: string;
  name: string;
  type: string;
  kernel: LabKernel;
}

function model(session: Session): JsonObject {
  const { path, name, type, kernel } = session;
  return { ...session, kernel: kernel.model, ...(type === "notebook" && { notebook: { path, name } }) };
}

/** jupyter_server's /api/sessions. */
export function sessionsApi(kernels: KernelPool): Router {
  let sessions: Session[] = [];

  /** A session ends with its kernel. */
  function living(): Session[] {
    return (sessions = sessions.filter(({ kernel }) => kernels.find(kernel.id)));
  }

  function get(id: string): Session {
    const session = living().find((candidate) => candidate.id === id);
    if (session) return session;
    throw new HttpError(404, `Session not found: ${id}`);
  }

  function wantedKernel({ kernel }: JsonObject): { id?: string; name?: string } {
    return isRecord(kernel) ? { id: optionalText(kernel, "id"), name: optionalText(kernel, "name") } : {};
  }

  return Router()
    .get("/", (_request, response) => {
      response.json(living().map(model));
    })
    .post("/", (request, response) => {
      const body = requiredBody(request);
      const [path, type] = [requiredText(body, "path"), requiredText(body, "type")];
      let session = living().find((candidate) => candidate.path === path);
      if (!session) {
        const name = optionalText(body, "name") ?? "";
        const wanted = wantedKernel(body);
        const kernel = kernels.find(wanted.id ?? "") ?? kernels.start(wanted.name, path);
        sessions.push((session = { id: randomUUID(), path, name, type, kernel }));
      }
      response.status(201).location(`${request.baseUrl}/${session.id}`).json(model(session));
    })
    .get("/:id", (request, response) => {
      response.json(model(get(request.params.id)));
    })
    .patch("/:id", async (request, response) => {
      const [session, body] = [get(request.params.id), requiredBody(request)];
      const [path, name, type] = (["path", "name", "type"] as const).map(
        (key) => optionalText(body, key) ?? session[key],
      );
      const wanted = wantedKernel(body);
      const former = session.kernel;
      const kernel = wanted.id
        ? kernels.find(wanted.id)
        : wanted.name
          ? kernels.start(wanted.name, path)
          : former;
      if (!kernel) throw new HttpError(400, `No such kernel: ${wanted.id}`);
      Object.assign(session, { path, name, type, kernel });
      if (!living().some((other) => other.kernel === former)) await former.shutDown();
      response.json(model(session));
    })
    .delete("/:id", async (request, response) => {
      await get(request.params.id).kernel.shutDown();
      response.sendStatus(204);
    });
}
