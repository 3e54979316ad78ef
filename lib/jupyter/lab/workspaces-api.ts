import { Router } from "express";
import { isRecord } from "../../core/options";
import { HttpError } from "./http-error";
import { type JsonObject, apiPath, bodyOf, pathOf, requiredText } from "./request";
import type { TextStore } from "./user-data";

/** jupyterlab_server's /lab/api/workspaces: which tabs are open, and where. */
export function workspacesApi(store: TextStore): Router {
  function model(id: string): JsonObject {
    try {
      const { data } = JSON.parse(store.read(id) ?? "");
      if (isRecord(data)) return { data, metadata: { id, ...store.dates(id) } };
    } catch {
      // A workspace that is new, or damaged, starts empty.
    }
    return { data: {}, metadata: { id } };
  }

  return Router()
    .get("/", (_request, response) => {
      const ids = store.keys();
      response.json({ workspaces: { ids, values: ids.map(model) } });
    })
    .get("/*path", (request, response) => {
      response.json(model(pathOf(request)));
    })
    .put("/*path", (request, response) => {
      const { data, metadata } = bodyOf(request);
      const id = pathOf(request);
      if (!isRecord(data) || !isRecord(metadata) || apiPath(requiredText(metadata, "id")) !== id) {
        throw new HttpError(400, `A workspace needs "data", and "metadata" with the id ${id}.`);
      }
      store.write(id, JSON.stringify({ data }));
      response.sendStatus(204);
    })
    .delete("/*path", (request, response) => {
      const id = pathOf(request);
      if (store.read(id) === undefined) throw new HttpError(404, `There is no workspace ${id}.`);
      store.delete(id);
      response.sendStatus(204);
    });
}
