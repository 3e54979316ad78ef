import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll } from "vitest";
import { KernelClient } from "../../lib/jupyter/kernel-client";
import { outputsOf } from "../../lib/jupyter/run-notebook";

/** One real kernel for all the tests of a file, in a new folder far from any node_modules. */
export function sharedKernel() {
  const parent = realpathSync(mkdtempSync(join(tmpdir(), "mcip é ")));
  const folder = mkdtempSync(join(parent, "notes "));
  const kernel = new KernelClient(folder);
  beforeAll(() => kernel.start());
  afterAll(async () => {
    await kernel.shutdown();
    rmSync(parent, { recursive: true, force: true });
  });

  /** Runs cells in turn, and gives what the last one shows as text. Throws if one fails. */
  async function run(...cells) {
    let text;
    for (const cell of cells) {
      const { reply, published } = await kernel.execute(cell);
      if (reply.status !== "ok") throw new Error(`${cell}\n${reply.traceback?.join("\n") ?? reply.status}`);
      text = outputsOf(published).map((output) => output.text ?? output.data["text/plain"]);
    }
    return text.join("");
  }
  return { kernel, folder, run };
}

/** The next message for which `wanted` holds. */
export function nextMessage(kernel, wanted) {
  return new Promise((resolve) => {
    kernel.on("message", function listen(message) {
      if (!wanted(message)) return;
      kernel.off("message", listen);
      resolve(message);
    });
  });
}
