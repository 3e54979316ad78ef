// The kernel: tslab compiles, runs, completes and inspects cells, and the files beside this one mend its traps.
import { join } from "node:path";
import { getHeapStatistics } from "node:v8";
import { Worker } from "node:worker_threads";
import { followCells, owningCell, runAs } from "./owning-cell";
import { type ChannelsData, Flags, type ToCells, type ToChannels } from "./threads";

const MILLISECONDS_TO_CLOSE = 2000;

const [connectionFile, parentPid = process.ppid] = process.argv.slice(2);
const flags = new Flags();

const workerData: ChannelsData = {
  connectionFile,
  parentPid: Number(parentPid),
  flags: flags.buffer,
  heapLimit: getHeapStatistics().heap_size_limit,
};
const channels = new Worker(join(__dirname, "channels.js"), { workerData });
const post = (message: ToChannels): void => channels.postMessage(message);
const logToTerminal = process.stderr.write.bind(process.stderr);

function fail(error: Error): never {
  logToTerminal(`The mcip-kit kernel cannot go on: ${error.message}\n`);
  process.exit(1);
}

function start(): void {
  // Loaded only now, so that the sockets open while the compiler warms up.
  const { Cells } = require("./cells") as typeof import("./cells");
  const cells = new Cells(flags, (type, content) =>
    post({ kind: "publish", type, content, cell: owningCell() }),
  );
  followCells();
  channels.on("message", async (message: ToCells) => {
    if (message.kind === "exit") process.exit(0);
    if (message.kind === "request") {
      const { header, content, metadata } = message;
      const cell = header.msg_type === "execute_request" ? header : undefined;
      post({
        kind: "reply",
        content: await runAs(cell, () => cells.answer(header.msg_type, content, metadata)),
      });
    } else if (flags.interrupt.raised) cells.interrupt();
  });
  process.on("SIGINT", () => cells.interrupt());
}

process.on("exit", () => {
  post({ kind: "close" });
  flags.closed.waitUntilRaised(MILLISECONDS_TO_CLOSE);
});
channels.on("error", fail);
flags.whileCompiling(start);
