import { Router } from "express";
import { isRecord } from "../../core/options";
import { HttpError } from "./http-error";
import type { KernelPool } from "./kernels/kernel-pool";
import { type JsonObject, optionalText } from "./request";

/** The version of jupyter_server whose API this server follows. */
const API_VERSION = "2.21.0";
const IDENTITY = {
  username: "reader",
  name: "Reader",
  display_name: "Reader",
  initials: "R",
  color: null,
  avatar_url: null,
};

/** Whoever has the token may do anything, so the permissions are those that were asked about. */
function grantAll(asked: string): JsonObject {
  const isActions = (list: unknown): boolean =>
    Array.isArray(list) && list.every((action) => typeof action === "string");
  try {
    const permissions: unknown = JSON.parse(asked);
    if (isRecord(permissions) && Object.values(permissions).every(isActions)) return permissions;
  } catch {
    // Refused below, like JSON of the wrong shape.
  }
  throw new HttpError(400, `"permissions" is ${asked}, but it must be JSON such as {"contents": ["read"]}.`);
}

/** The small parts of the API: what the server is, who uses it, and its end. */
export function statusApi(kernels: KernelPool, shutDown: () => void): Router {
  const started = new Date();
  return Router()
    .get("/api", (_request, response) => {
      response.json({ version: API_VERSION });
    })
    .get("/api/status", (_request, response) => {
      const models = kernels.list().map((kernel) => kernel.model);
      response.json({
        started,
        last_activity: new Date(Math.max(+started, ...models.map((model) => +model.last_activity))),
        kernels: models.length,
        connections: models.reduce((sum, model) => sum + model.connections, 0),
      });
    })
    .get("/api/me", (request, response) => {
      const permissions = grantAll(optionalText(request.query, "permissions") || "{}");
      response.json({ identity: IDENTITY, permissions });
    })
    .get("/lab/api/translations{/:language}", (_request, response) => {
      // English needs no translation.
      response.json({ data: {}, message: "" });
    })
    .post("/api/shutdown", (_request, response) => {
      response.on("close", shutDown).end();
    });
}
