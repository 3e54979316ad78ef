import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { WebSocket } from "ws";
import { newMessage } from "../../../lib/jupyter/wire";
import { startLabCommand } from "../../support/lab-command";
import { folderWith } from "../../support/lab-notebooks";
import { mcip, scratchFolder } from "../../support/mcip";

const until = (check) => vi.waitUntil(check, { timeout: 120_000 });

test("mcip lab prints the first notebook's address, and Ctrl-C ends it and its busy kernel", async () => {
  const folder = folderWith({ "notebooks/00-start-here.ipynb": "" });
  const { url, origin, token, stop } = await startLabCommand(folder);
  expect(url).toMatch(
    /^http:\/\/127\.0\.0\.1:\d+\/lab\/tree\/notebooks\/00-start-here\.ipynb\?token=\w{48}$/,
  );

  const { id } = await (await fetch(`${origin}/api/kernels?token=${token}`, { method: "POST" })).json();
  const socket = new WebSocket(`${origin}/api/kernels/${id}/channels?token=${token}`);
  await once(socket, "open");
  const code = 'require("fs").writeFileSync("pid", String(process.pid)); for (;;) {}';
  socket.send(JSON.stringify(newMessage("shell", "execute_request", { code }, "test")));
  const pid = await until(() => existsSync(join(folder, "pid")) && Number(readFileSync(join(folder, "pid"))));

  expect(await stop("SIGINT")).toEqual([0, null]);
  expect(() => process.kill(pid, 0)).toThrow("ESRCH");
});

test("mcip lab on a busy port, with no browser to open, says both and still serves", async () => {
  const folder = scratchFolder();
  const { port } = new URL((await startLabCommand(folder)).url);
  const { url, output } = await startLabCommand(folder, {
    args: ["--port", port],
    env: { BROWSER: join(folder, "none") },
  });
  await until(() => output.stderr.includes("No browser opened"));
  expect(output.stderr).toContain(`Port ${port} is not free`);
  expect((await fetch(url)).status).toBe(200);
});

test.skipIf(process.platform === "win32")(
  "mcip lab hands the browser an address that works, without the token",
  async () => {
    const folder = scratchFolder();
    const BROWSER = join(folder, "browser");
    writeFileSync(BROWSER, '#!/bin/sh\necho "$1" > draft && mv draft opened\n', { mode: 0o755 });
    const { token } = await startLabCommand(folder, { args: ["--port", "0"], env: { BROWSER } });
    await until(() => existsSync(join(folder, "opened")));
    const opened = readFileSync(join(folder, "opened"), "utf8");
    expect(opened).not.toContain(token);
    expect((await fetch(opened)).status).toBe(200);
  },
);

test.each([
  [["no such folder"], /There is no folder no such folder/],
  [["--port", "70000"], /from 0 to 65535/],
])("mcip lab %j exits with 2 and the cause", (args, message) => {
  const { status, stderr } = mcip(["lab", ...args]);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});
