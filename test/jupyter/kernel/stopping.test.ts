import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { PACKAGE_ROOT } from "../../../lib/package-root";
import { KernelClient } from "../../../lib/jupyter/kernel-client";
import { outputsOf } from "../../../lib/jupyter/run-notebook";
import { newMessage } from "../../../lib/jupyter/wire";
import { nextMessage, sharedKernel } from "../../support/kernel";

const { kernel, folder, run } = sharedKernel();
const PAUSE = "await new Promise((wake) => setTimeout(wake, 5));";
const ofType = (type) => (message) => message.header.msg_type === type;

/** Starts a cell, and returns once it has printed, and so is running. */
async function running(code) {
  const printed = nextMessage(kernel, ofType("stream"));
  const response = kernel.execute(code);
  await printed;
  return { response };
}

describe("an interrupt", () => {
  test.each([
    ["a loop", "console.log(1); for (;;);"],
    ["a loop after an await", `${PAUSE} console.log(1); for (;;);`],
    ["a loop of awaits", "console.log(1); for (;;) await 0;"],
    ["a loop in a timer", "await new Promise(() => setTimeout(() => { console.log(1); for (;;); }));"],
    ["a loop that prints", "for (;;) console.log(1);"],
    ["a loop that catches", "for (;;) try { console.log(1); for (;;); } catch {}"],
    ["a wait for ever", "console.log(1); await new Promise(() => {});"],
  ])("stops %s, and earlier cells keep their values", async (_, code) => {
    await run("const earlier = 42;");
    const { response } = await running(code);
    kernel.interrupt();
    expect((await response).reply).toMatchObject({ status: "error", ename: "Interrupted" });
    expect(await run(`${PAUSE} earlier`)).toBe("42");
  });

  test("keeps a waiting cell from waking up later", async () => {
    await run("let turns = 0;");
    const { response } = await running(`for (;;) { console.log(++turns); ${PAUSE} }`);
    kernel.interrupt();
    await response;
    expect(await run(`const seen = turns; ${PAUSE.repeat(4)} turns - seen`)).toBe("0");
  });

  test("does no harm to an idle kernel", async () => {
    const answered = nextMessage(kernel, ofType("interrupt_reply"));
    kernel.interrupt();
    await answered;
    expect(await run("1 + 1")).toBe("2");
  });

  test.skipIf(process.platform === "win32")("may also come as SIGINT", async () => {
    const { response } = await running("console.log(1); for (;;);");
    process.kill(kernel.pid, "SIGINT");
    expect((await response).reply.ename).toBe("Interrupted");
  });

  test("stops a long solve, whose progress was live on one line and is gone at the end", async () => {
    const updated = nextMessage(kernel, ofType("update_display_data"));
    const response = kernel.execute(`import { Random, solve, sum } from "mcip-kit";
      const random = new Random(1);
      const S = Array.from({ length: 60 }, () => random.bigint(1n, 10n ** 15n));
      const T = S.slice(1).map(() => random.bigint(1n, 10n ** 14n));
      solve(S, [...T, sum(S) - sum(T)], { timeLimit: Infinity });`);
    expect((await updated).content.data["text/plain"]).toMatch(/^\d+ s: \S/);
    kernel.interrupt();
    const { published } = await response;
    expect(published.filter(ofType("display_data"))).toHaveLength(1);
    expect(outputsOf(published)).toMatchObject([{ ename: "Interrupted" }]);
  });
});

describe("the protocol", () => {
  test("cells queued behind one that fails are aborted, and the next one runs", async () => {
    const queued = await Promise.all(["throw 1;", "2", "3"].map((code) => kernel.execute(code)));
    expect(queued.map(({ reply }) => reply.status)).toEqual(["error", "aborted", "aborted"]);
    expect(queued[2].reply.execution_count).toBe(queued[0].reply.execution_count);
    expect(await run("4")).toBe("4");
  });

  test("a silent request shows nothing and is not counted", async () => {
    const before = await kernel.execute("1");
    const { reply, published } = await kernel.request("execute_request", {
      code: "console.log(2)",
      silent: true,
    });
    expect([reply.execution_count, published]).toEqual([before.reply.execution_count, []]);
  });

  test("a raw request gets the reply of its own type, and an unknown one is passed over", async () => {
    const answered = nextMessage(kernel, ({ channel }) => channel === "shell");
    kernel.send(newMessage("shell", "comm_open", {}, "session"));
    const request = newMessage("shell", "comm_info_request", {}, "session");
    kernel.send(request);
    expect(await answered).toMatchObject({
      header: { msg_type: "comm_info_reply" },
      parent_header: request.header,
    });
  });
});

describe("the process", () => {
  const isAlive = (pid) => {
    try {
      return process.kill(pid, 0);
    } catch {
      return false;
    }
  };

  test("restart() ends a busy kernel, with no death event, and forgets its names", async () => {
    const deaths = [];
    kernel.on("death", (reason) => deaths.push(reason));
    await run("const forgotten = 1;");
    const { pid } = kernel;
    const { response } = await running("console.log(1); for (;;);");
    await Promise.all([kernel.restart(), expect(response).rejects.toThrow("The kernel stopped")]);
    expect([isAlive(pid), deaths]).toEqual([false, []]);
    await expect(run("forgotten")).rejects.toThrow("Cannot find name");
  });

  test("process.exit() in a cell is reported as a death", async () => {
    const death = once(kernel, "death");
    await expect(kernel.execute("process.exit(3)")).rejects.toThrow("The kernel stopped");
    expect(await death).toEqual(["it exited with status 3"]);
    await expect(kernel.execute("1")).rejects.toThrow("not running");
  });

  test("start() in a folder that is gone rejects, naming the folder", async () => {
    await expect(new KernelClient(join(folder, "gone")).start()).rejects.toThrow("gone");
  });

  test("a kernel in an endless loop ends when its parent is killed", async () => {
    const script = `const { KernelClient } = require(process.argv[1]);
      const kernel = new KernelClient(".");
      kernel.on("message", ({ header }) => header.msg_type === "stream" && console.log("looping"));
      kernel.start().then(() => kernel.execute("console.log(1); for (;;);"));`;
    const parent = spawn(
      process.execPath,
      ["-e", script, join(PACKAGE_ROOT, "dist", "jupyter", "kernel-client.js")],
      { cwd: folder },
    );
    await once(parent.stdout, "data");
    parent.kill("SIGKILL");
    // The kernel shares its parent's stderr, so that pipe closes only when both are gone.
    await expect(once(parent.stderr.resume(), "close")).resolves.toBeDefined();
  });
});
