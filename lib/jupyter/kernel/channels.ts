// The kernel's second thread. It owns the sockets, and hands requests to the main thread one at a time.
import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { parentPort, workerData } from "node:worker_threads";
import { Publisher, Reply, Router } from "zeromq";
import { LANGUAGE_INFO } from "../kernel-spec";
import { megabytes, outOfMemoryError } from "../out-of-memory";
import { type Channel, type Connection, type Content, type Header, type Received } from "../wire";
import { NEVER_BLOCK, PROTOCOL_VERSION, addressOf, fromFrames, newMessage, toFrames } from "../wire";
import { watchMemory } from "./memory-watch";
import { Outbox } from "./outbox";
import { interruptMainThread, killKernel, whenParentEnds } from "./stopping";
import { type ChannelsData, Flags, type ToCells, type ToChannels } from "./threads";

/** After a cell fails, the rest of a Run All may still be on its way here. */
const MILLISECONDS_FOR_STRAGGLERS = 50;
const MILLISECONDS_TO_EXIT = 500;

const FOR_MAIN_THREAD = ["complete_request", "inspect_request", "is_complete_request"];
const FIXED_REPLIES: Record<string, Content> = {
  kernel_info_request: {
    protocol_version: PROTOCOL_VERSION,
    implementation: "tslab",
    implementation_version: require("tslab/package.json").version,
    language_info: LANGUAGE_INFO,
    banner: "TypeScript, with mcip-kit",
    help_links: [],
  },
  comm_info_request: { comms: {} },
  history_request: { history: [] },
};

const data = workerData as ChannelsData;
const flags = new Flags(data.flags);
const connection: Connection = JSON.parse(readFileSync(data.connectionFile, "utf8"));
const session = randomUUID();
const options = { ...NEVER_BLOCK, linger: 200 };
const sockets = {
  shell: new Router(options),
  control: new Router(options),
  stdin: new Router(options),
  iopub: new Publisher(options),
  hb: new Reply(options),
};
const outbox = new Outbox((type, content, parent) =>
  send("iopub", [Buffer.from(type)], type, content, parent),
);

/** Shell requests in order of arrival. The first is the one being served. */
const waiting: (Received & { aborted?: boolean })[] = [];
/** Output that belongs to no cell goes to the one that ran last. */
let lastCell: Partial<Header> = {};
let executionCount: unknown = 0;
/** Set while a cell is being stopped for its memory: the error to give in place of "Interrupted". */
let memoryError: Content | undefined;
let onReply: (content: Content) => void = () => {};

function post(message: ToCells): void {
  parentPort!.postMessage(message);
}

function send(
  channel: Channel,
  route: Buffer[],
  type: string,
  content: Content,
  parent: Partial<Header>,
): void {
  const frames = toFrames(newMessage(channel, type, content, session, parent), connection);
  if (!sockets[channel].closed) void sockets[channel].send([...route, ...frames]);
}

function reply({ message: { channel, header }, route }: Received, content: Content): void {
  send(channel, route, header.msg_type.replace(/request$/, "reply"), { status: "ok", ...content }, header);
}

async function serveShell(): Promise<void> {
  for (; waiting.length > 0; waiting.shift()) {
    const request = waiting[0];
    const { header, content } = request.message;
    const type = header.msg_type;
    outbox.add("status", { execution_state: "busy" }, header);
    let answer = FIXED_REPLIES[type];
    if (request.aborted) answer = { status: "aborted", execution_count: executionCount };
    else if (type === "execute_request") answer = await execute(request);
    else if (FOR_MAIN_THREAD.includes(type)) answer = await askMainThread(request);
    await outbox.emptied();
    if (type === "execute_request" && answer.status === "error" && content.stop_on_error !== false) {
      await sleep(MILLISECONDS_FOR_STRAGGLERS);
      abortWaitingCells();
    }
    if (answer) reply(request, answer);
    outbox.add("status", { execution_state: "idle" }, header);
  }
}

function askMainThread({ message: { header, content, metadata } }: Received): Promise<Content> {
  post({ kind: "request", header, content, metadata });
  return new Promise((resolve) => (onReply = resolve));
}

async function execute(request: Received): Promise<Content> {
  const { header, content } = request.message;
  if (!content.silent) lastCell = header;
  const stopWatching = watchMemory(data.heapLimit, {
    warn: (text) => outbox.add("stream", { name: "stderr", text }, header),
    stop(usedBytes) {
      memoryError = outOfMemoryError(
        `It was stopped at ${megabytes(usedBytes)}. Variables are kept: empty the large ones, or restart the kernel.`,
      );
      void interruptMainThread(flags, () => post({ kind: "interrupt" }), { atOnce: true });
    },
  });
  const answer = explained(await askMainThread(request));
  stopWatching();
  memoryError = undefined;
  executionCount = answer.execution_count ?? executionCount;
  return answer;
}

function explained(content: Content): Content {
  return content.ename === "Interrupted" ? { ...content, ...memoryError } : content;
}

function abortWaitingCells(): void {
  for (const request of waiting) request.aborted = request.message.header.msg_type === "execute_request";
}

function receive(request: Received): void {
  const { channel, header, content } = request.message;
  if (header.msg_type === "shutdown_request") {
    reply(request, { restart: Boolean(content.restart) });
    post({ kind: "exit" });
    // A main thread that is busy will not exit by itself.
    setTimeout(killKernel, MILLISECONDS_TO_EXIT);
  } else if (header.msg_type === "interrupt_request") {
    abortWaitingCells();
    outbox.hurry();
    void interruptMainThread(flags, () => post({ kind: "interrupt" }));
    reply(request, {});
  } else if (channel === "shell") {
    if (waiting.push(request) === 1) void serveShell();
  } else if (header.msg_type === "kernel_info_request") {
    reply(request, FIXED_REPLIES.kernel_info_request);
  }
}

async function listen(channel: "shell" | "control"): Promise<void> {
  for await (const frames of sockets[channel]) {
    const request = fromFrames(frames, channel, connection);
    if (typeof request?.message.header.msg_type === "string") receive(request);
  }
}

async function echoHeartbeats(): Promise<void> {
  for await (const frames of sockets.hb) await sockets.hb.send(frames);
}

async function serve(): Promise<void> {
  for (const name of Object.keys(sockets) as (keyof typeof sockets)[]) {
    await sockets[name].bind(addressOf(connection, name));
  }
  await Promise.all([listen("shell"), listen("control"), echoHeartbeats()]);
  flags.closed.raised = true;
}

function closeSockets(): void {
  for (const socket of Object.values(sockets)) socket.close();
}

parentPort!.on("message", (message: ToChannels) => {
  if (message.kind === "reply") onReply(message.content);
  else if (message.kind === "close") void outbox.emptied().then(closeSockets);
  else outbox.add(message.type, explained(message.content), message.cell ?? lastCell);
});
whenParentEnds(data.parentPid, killKernel);
void serve();
