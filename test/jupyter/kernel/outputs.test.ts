import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { PLOTLY_TYPE, SVG_TYPE } from "../../../lib/jupyter/bundle";
import { KernelClient } from "../../../lib/jupyter/kernel-client";
import { SvgDrawer } from "../../../lib/jupyter/kernel/svg-drawer";
import { outputsOf } from "../../../lib/jupyter/run-notebook";
import { nextMessage, sharedKernel } from "../../support/kernel";

const { kernel, folder, run } = sharedKernel();

async function shown(value) {
  const { reply, published } = await kernel.execute(`import { show } from "mcip-kit"; show(${value});`);
  expect(reply.status).toBe("ok");
  return outputsOf(published)[0].data;
}

describe("no output blocks the kernel", () => {
  test.each(["surface", "scatter3d", "scattergl", "scattermap", "heatmap", "no-such-type"])(
    "a %s is sent live, with no SVG",
    async (type) => {
      const data = await shown(`{ data: [{ type: "${type}", z: [[1, 2], [3, 4]] }], layout: {} }`);
      expect(Object.keys(data)).toEqual([PLOTLY_TYPE, "text/plain"]);
    },
  );

  test("a reader's own chart has its title, and its SVG also as an <img>", async () => {
    const data = await shown(`{ data: [{ y: new Float64Array([1, 4]) }], layout: { title: "Mine" } }`);
    expect(data[PLOTLY_TYPE]).toMatchObject({ data: [{ y: [1, 4] }], layout: { title: { text: "Mine" } } });
    expect(data[SVG_TYPE]).toContain(">Mine</text>");
    expect(decodeURIComponent(/,(.*?)' alt="Mine"/.exec(data["text/html"])[1])).toBe(data[SVG_TYPE]);
  });

  test("a figure that holds itself gives a note", async () => {
    await run("const loop: any = {}; loop.self = loop;");
    const data = await shown('{ kind: "figure", data: [loop], layout: {}, description: "" }');
    expect(data["text/plain"]).toMatch(/^This output cannot be shown: .*circular/);
  });

  test("a drawing that never ends is given up, by its deadline or on request, and the next is drawn", async () => {
    const script = join(folder, "stuck.js");
    writeFileSync(
      script,
      `const { parentPort } = require("node:worker_threads");
      parentPort.postMessage("ready");
      parentPort.on("message", ({ description }) => { while (description === "stuck"); parentPort.postMessage("<svg/>"); });`,
    );
    const drawer = new SvgDrawer(script);
    expect(await drawer.draw({ data: [], description: "stuck" }, 20)).toBeUndefined();
    expect(await drawer.draw({ data: [], description: "fine" }, 1e6)).toBe("<svg/>");
    const waiting = drawer.draw({ data: [], description: "stuck" }, 1e6);
    drawer.abandon();
    expect(await waiting).toBeUndefined();
  });
});

test("a timer prints under the cell that set it, while a later cell runs", async () => {
  const printed = nextMessage(kernel, ({ content }) => content.text === "late\n");
  const first = await kernel.execute(`let go = false;
    const fired = new Promise((done) => {
      const timer = setInterval(() => { if (go) { clearInterval(timer); console.log("late"); done(0); } }, 5);
    });`);
  expect(await run('go = true; await fired; console.log("mine");')).toBe("mine\n");
  expect((await printed).parent_header.msg_id).toBe(first.published[0].parent_header.msg_id);
});

test("running out of memory is explained in the cell, whether or not the kernel lives", async () => {
  vi.stubEnv("NODE_OPTIONS", "--max-old-space-size=400");
  const terminal = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  const small = new KernelClient(folder);
  onTestFinished(async () => {
    await small.shutdown();
    terminal.mockRestore();
    vi.unstubAllEnvs();
  });
  await small.start();
  await small.execute("let heap: number[][] = []; const earlier = 42;");
  // The pause makes it fill slowly enough for a watcher on a busy machine.
  const { reply, published } = await small.execute(
    "for (;;) { heap.push(new Array(1e5).fill(1)); for (const end = Date.now() + 3; Date.now() < end; ); }",
  );
  expect([reply.ename, outputsOf(published).at(-1).ename]).toEqual(["OutOfMemory", "OutOfMemory"]);
  expect(outputsOf((await small.execute("heap = []; earlier")).published)[0].data["text/plain"]).toBe("42");

  const explained = nextMessage(small, ({ header }) => header.msg_type === "error");
  const death = once(small, "death");
  await expect(small.execute("new Array(1e8).fill(1).length")).rejects.toThrow("ran out of memory");
  expect((await explained).content.evalue).toContain("variables are gone");
  await death;
});
