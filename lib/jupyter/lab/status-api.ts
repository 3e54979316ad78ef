import { Router } from "express";
import type { KernelPool } from "./kernels/kernel-pool";

/** The version of jupyter_server whose API this server follows. */
const API_VERSION = "2.21.0";
const IDENTITY = { username: "reader", name: "Reader", display_name: "Reader", initials: "R", color: null };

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
    .get("/api/me", (_request, response) => {
      response.json({ identity: { ...IDENTITY, avatar_url: null }, permissions: {} });
    })
    .get("/lab/api/translations{/:language}", (_request, response) => {
      // English needs no translation.
      response.json({ data: {}, message: "" });
    })
    .post("/api/shutdown", (_request, response) => {
      response.on("close", shutDown).end();
    });
}
