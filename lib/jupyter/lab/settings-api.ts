import { Router } from "express";
import JSON5 from "json5";
import { isRecord } from "../../core/options";
import type { LabManifest } from "./bundle";
import { HttpError } from "./http-error";
import { type JsonObject, bodyOf, pathOf, requiredText } from "./request";
import type { TextStore } from "./user-data";

/** Settings are JSON5, and are stored as typed so that their comments last. */
function parseSettings(raw: string): JsonObject | undefined {
  try {
    const settings: unknown = JSON5.parse(raw);
    return isRecord(settings) ? settings : undefined;
  } catch {
    return undefined;
  }
}

/** jupyterlab_server's /lab/api/settings. */
export function settingsApi(schemas: LabManifest["schemas"], store: TextStore): Router {
  function known(id: string): string {
    if (Object.hasOwn(schemas, id)) return id;
    throw new HttpError(404, `No plugin has the settings ${id}.`);
  }

  function model(id: string): JsonObject {
    const raw = store.read(id) ?? "{}";
    const settings = parseSettings(raw);
    // A damaged file must not keep Lab from starting.
    const warning = settings ? null : `The stored settings of ${id} are damaged, so the defaults are used.`;
    return {
      id,
      ...schemas[id],
      raw: settings ? raw : "{}",
      settings: settings ?? {},
      warning,
      ...store.dates(id),
    };
  }

  return Router()
    .get("/", (request, response) => {
      const idsOnly = request.query.ids_only === "true";
      response.json({ settings: Object.keys(schemas).map((id) => (idsOnly ? { id } : model(id))) });
    })
    .get("/*path", (request, response) => {
      response.json(model(known(pathOf(request))));
    })
    .put("/*path", (request, response) => {
      const id = known(pathOf(request));
      const raw = requiredText(bodyOf(request), "raw");
      if (!parseSettings(raw)) throw new HttpError(400, `The settings of ${id} must be a JSON5 object.`);
      store.write(id, raw);
      response.sendStatus(204);
    });
}
