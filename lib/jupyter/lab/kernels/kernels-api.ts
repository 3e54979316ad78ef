import { Router } from "express";
import { KERNEL_NAME, KERNEL_SPEC } from "../../kernel-spec";
import { bodyOf, optionalText } from "../request";
import type { KernelPool } from "./kernel-pool";

const SPEC_MODEL = { name: KERNEL_NAME, spec: KERNEL_SPEC, resources: {} };

/** jupyter_server's /api/kernelspecs and /api/kernels. */
export function kernelsApi(kernels: KernelPool): Router {
  return Router()
    .get("/kernelspecs", (_request, response) => {
      response.json({ default: KERNEL_NAME, kernelspecs: { [KERNEL_NAME]: SPEC_MODEL } });
    })
    .get(`/kernelspecs/${KERNEL_NAME}`, (_request, response) => {
      response.json(SPEC_MODEL);
    })
    .get("/kernels", (_request, response) => {
      response.json(kernels.list().map((kernel) => kernel.model));
    })
    .post("/kernels", (request, response) => {
      const body = bodyOf(request);
      const { model } = kernels.start(optionalText(body, "name"), optionalText(body, "path") ?? "");
      response.status(201).location(`${request.baseUrl}/kernels/${model.id}`).json(model);
    })
    .get("/kernels/:id", (request, response) => {
      response.json(kernels.get(request.params.id).model);
    })
    .delete("/kernels/:id", async (request, response) => {
      await kernels.get(request.params.id).shutDown();
      response.sendStatus(204);
    })
    .post("/kernels/:id/interrupt", (request, response) => {
      kernels.get(request.params.id).interrupt();
      response.sendStatus(204);
    })
    .post("/kernels/:id/restart", async (request, response) => {
      const kernel = kernels.get(request.params.id);
      await kernel.restart();
      response.json(kernel.model);
    });
}
