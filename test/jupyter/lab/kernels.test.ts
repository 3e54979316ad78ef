import { once } from "node:events";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { WebSocket } from "ws";
import {
  BINARY_PROTOCOL,
  decodeMessage,
  encodeMessage,
} from "../../../lib/jupyter/lab/kernels/socket-format";
import { KernelClient } from "../../../lib/jupyter/kernel-client";
import { PING_EVERY_MS } from "../../../lib/jupyter/lab/heartbeat";
import { newMessage } from "../../../lib/jupyter/wire";
import { serve } from "./serve";

const until = (check) => vi.waitUntil(check, { timeout: 120_000, interval: 20 });

/** A client of the JSON protocol. Lab's binary one is tried by the browser tests. */
async function connect({ server, authorization }, kernelId, clientId) {
  const url = `ws://127.0.0.1:${server.port}/api/kernels/${kernelId}/channels?session_id=${clientId}`;
  const socket = new WebSocket(url, { headers: { authorization } });
  const received = [];
  socket.on("message", (data) => received.push(JSON.parse(data)));
  await once(socket, "open");
  const send = (code) => {
    const request = newMessage("shell", "execute_request", { code }, clientId);
    socket.send(JSON.stringify(request));
    return request.header.msg_id;
  };
  const answer = (id, type) =>
    until(() => received.find((m) => m.parent_header.msg_id === id && m.msg_type === type));
  const print = async (code) => (await answer(send(`console.log(${code})`), "stream")).content.text.trim();
  return { socket, received, send, answer, print };
}

test("decodeMessage undoes encodeMessage, buffers included, and throws on anything else", () => {
  const message = { ...newMessage("shell", "comm_msg", { a: "é" }, "s"), buffers: [Buffer.from([1, 2])] };
  expect(decodeMessage(encodeMessage(message, BINARY_PROTOCOL), BINARY_PROTOCOL)).toEqual(message);
  expect(() => decodeMessage(Buffer.alloc(16, 255), BINARY_PROTOCOL)).toThrow();
  expect(() => decodeMessage(Buffer.from('{"channel":"iopub"}'), "")).toThrow();
});

test("a session's kernel runs in the notebook's folder, serves two pages, survives death and ends with the session", async () => {
  const lab = await serve({ "d/a.ipynb": "" });
  const { call, folder } = lab;
  const wanted = { path: "d/a.ipynb", type: "notebook", kernel: { name: "mcip" } };
  expect(await call("POST", "/api/sessions", { ...wanted, kernel: { name: "python3" } })).toMatchObject({
    status: 501,
    json: { short_message: "Kernel not found" },
  });
  const { id, kernel } = (await call("POST", "/api/sessions", wanted)).json;
  expect((await call("POST", "/api/sessions", wanted)).json.id).toBe(id);
  expect((await call("PATCH", `/api/sessions/${id}`)).status).toBe(400);
  expect((await call("PATCH", `/api/sessions/${id}`, { path: "d/b.ipynb" })).json).toMatchObject({
    notebook: { path: "d/b.ipynb" },
    kernel: { id: kernel.id },
  });

  const [first, second] = [await connect(lab, kernel.id, "first"), await connect(lab, kernel.id, "second")];
  expect(await first.print("process.cwd()")).toBe(join(folder, "d"));
  await second.answer(second.send("1"), "execute_reply");
  expect(second.received.filter((m) => m.msg_type === "stream")).toHaveLength(1);
  expect(second.received.filter((m) => m.channel === "shell")).toHaveLength(1);
  second.socket.send("not a message");
  expect((await once(second.socket, "close"))[0]).toBe(1007);

  // What a page misses while it is away is kept for it.
  const slow = first.send("await new Promise((done) => setTimeout(done, 500)); console.log('late')");
  await first.answer(slow, "execute_input");
  first.socket.close();
  await until(async () => (await call("GET", `/api/kernels/${kernel.id}`)).json.execution_state === "idle");
  const back = await connect(lab, kernel.id, "first");
  const late = (m) => m.content.text === "late\n";
  await until(() => [...first.received, ...back.received].some(late));

  const log = vi.spyOn(console, "error").mockImplementation(() => {});
  back.send("process.kill(process.pid, 'SIGKILL')");
  await until(() => back.received.some((m) => m.content.execution_state === "restarting"));
  expect(log).toHaveBeenCalledWith(expect.stringMatching(/^A kernel died/));
  const pid = Number(await back.print("String(process.pid)"));

  expect((await call("DELETE", `/api/sessions/${id}`)).status).toBe(204);
  expect(() => process.kill(pid, 0)).toThrow("ESRCH");
  expect((await call("GET", "/api/sessions")).json).toEqual([]);
  expect((await call("GET", `/api/kernels/${kernel.id}`)).status).toBe(404);
});

test("a page's new socket replaces its stale one, gets all that never arrived, and a repeated request runs once", async () => {
  const lab = await serve();
  const { id } = (await lab.call("POST", "/api/kernels", {})).json;
  const [asleep, other] = [await connect(lab, id, "page"), await connect(lab, id, "other")];
  expect(await asleep.print('"early"')).toBe("early");
  // The pong for the first answer is on its way before this one is asked for.
  await asleep.answer(asleep.send("let runs = 0"), "execute_reply");
  asleep.socket.pause();
  const request = JSON.stringify(
    newMessage("shell", "execute_request", { code: "console.log(String(++runs))" }, "page"),
  );
  const requestId = JSON.parse(request).header.msg_id;
  asleep.socket.send(request);
  await other.answer(requestId, "stream");

  const awake = await connect(lab, id, "page");
  awake.socket.send(request);
  await awake.answer(requestId, "execute_reply");
  expect(await awake.print('"runs: " + runs')).toBe("runs: 1");
  const printed = awake.received.filter((m) => m.msg_type === "stream").map((m) => m.content.text);
  expect(printed).toEqual(["1\n", "runs: 1\n"]);
  expect((await lab.call("GET", `/api/kernels/${id}`)).json.connections).toBe(2);
});

test("a socket is pinged, and ended only if it stops answering", async () => {
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  onTestFinished(() => void vi.useRealTimers());
  const { server, authorization, call } = await serve();
  const open = (autoPong) =>
    new WebSocket(`ws://127.0.0.1:${server.port}/api/events/subscribe`, {
      headers: { authorization },
      autoPong,
    });
  const [alive, dead] = [open(true), open(false)];
  const ended = once(dead, "close");
  await Promise.all([once(alive, "open"), once(dead, "open")]);
  for (let round = 0; round < 5; round++) {
    vi.advanceTimersByTime(PING_EVERY_MS);
    await once(alive, "ping");
    await call("GET", "/api");
  }
  await ended;
  expect(alive.readyState).toBe(WebSocket.OPEN);
});

test("the first notebook's kernel is started early, is not listed until then, and goes to that folder only", async () => {
  const start = vi.spyOn(KernelClient.prototype, "start").mockResolvedValue();
  onTestFinished(() => start.mockRestore());
  const { call } = await serve({ "d/a.ipynb": "" }, { prepareKernel: true });
  const startsAfter = async (path) => {
    await call("POST", "/api/sessions", { path, type: "notebook" });
    return start.mock.calls.length;
  };
  expect([start.mock.calls.length, (await call("GET", "/api/kernels")).json]).toEqual([1, []]);
  expect([
    await startsAfter("b.ipynb"),
    await startsAfter("d/a.ipynb"),
    await startsAfter("d/c.ipynb"),
  ]).toEqual([2, 2, 3]);
  expect((await call("GET", "/api/kernels")).json).toHaveLength(3);
});
