import { once } from "node:events";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { WebSocket } from "ws";
import {
  BINARY_PROTOCOL,
  decodeMessage,
  encodeMessage,
} from "../../../lib/jupyter/lab/kernels/socket-format";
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
