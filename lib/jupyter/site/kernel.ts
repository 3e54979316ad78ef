// A site's kernel. It runs in a Web Worker, on the stand-in for Node in lab/frontend/site/node.
import { join } from "node:path";
import { parentPort, workerData } from "node:worker_threads";
import { setDefaultProgressListener, setInterruptCheck } from "../../core/budget";
import { Interrupted } from "../../notebook/errors";
import { answerQuestion } from "../../notebook/questions";
import { CellSession } from "../../notebook/session";
import { bundleOf } from "../bundle";
import { recordCell, recordError } from "../exercise-history";
import { CellOutput } from "../kernel/cell-output";
import { setDisplay } from "../show";
import type { Content } from "../wire";
import { type FromKernel, type KernelRequest, WORK_FOLDER } from "./config";
import { LOOP_GUARD, browserHost } from "./host";
import { Lifeline, MILLISECONDS_BETWEEN_LOOKS } from "./lifeline";
import { WorkFolder } from "./work-folder";

const ROUNDS_BETWEEN_LOOKS = 32;
/** After so many in one cell, printed lines are sent in batches, so that a flood cannot freeze the page. */
const SINGLE_PRINTS = 100;

const work = new WorkFolder();
/** The notebook's own. */
const folder = join(WORK_FOLDER, workerData as string);
const host = browserHost(folder);
const session = new CellSession(host);
const output = new CellOutput(publish);
/** That of the cell that is running. */
let lifeline: Lifeline | undefined;
let rounds = 0;
let prints = 0;
let batch: { name: unknown; text: string } | undefined;

function post(message: FromKernel): void {
  parentPort!.postMessage(message);
}

function publish(type: string, content: Content): void {
  if (type !== "stream" || content.name !== batch?.name) sendBatch();
  if (type !== "stream" || ++prints <= SINGLE_PRINTS) return post({ kind: "publish", type, content });
  if (!batch) setTimeout(sendBatch, MILLISECONDS_BETWEEN_LOOKS);
  (batch ??= { name: content.name, text: "" }).text += content.text as string;
}

function sendBatch(): void {
  if (batch) post({ kind: "publish", type: "stream", content: batch });
  batch = undefined;
}

/** Called by the reader's loops and by every search of the kit. It goes on throwing, whatever catches it. */
function stopIfInterrupted(): false {
  if (lifeline?.isCut()) throw new Interrupted();
  return false;
}

function guardLoop(): void {
  if (++rounds < ROUNDS_BETWEEN_LOOKS) return;
  stopIfInterrupted();
  rounds = 0;
}

async function execute({ content, metadata, count, lifeline: address }: KernelRequest): Promise<Content> {
  const code = String(content.code ?? "");
  const line = (lifeline = new Lifeline(address, sendBatch));
  prints = 0;
  recordCell(code, metadata);
  output.startCell(Boolean(content.silent));
  try {
    const { value } = await Promise.race([session.run(code, count), line.broken]);
    if (value !== undefined) output.result(value, count);
    return {};
  } finally {
    if (line.isCut()) session.interrupt();
    line.release();
    lifeline = undefined;
    output.endCell();
  }
}

async function answer(request: KernelRequest): Promise<Content> {
  try {
    work.take(request.files);
    if (request.type === "execute_request") return await execute(request);
    return answerQuestion(session, request.type, request.content);
  } catch (error) {
    const report = session.describeError(error);
    if (request.type === "execute_request") recordError(report);
    return { status: "error", ...report };
  }
}

Object.assign(globalThis, { [LOOP_GUARD]: guardLoop });
process.chdir(folder);
setInterruptCheck(stopIfInterrupted);
setDisplay((view) => output.display(bundleOf(view)));
setDefaultProgressListener((progress) => output.progress(progress));
output.capturePrinting();
process.on("uncaughtException", (error) => {
  output.print("stderr", `Uncaught ${session.describeError(error).traceback.join("\n")}\n`);
});
parentPort!.on("message", async (request: KernelRequest) => {
  const content = await answer(request);
  sendBatch();
  post({ kind: "reply", content, files: work.changes() });
});
// A worker is started before it is needed, and uses the time to read the kit and its types.
session.warmUp();
host.loadPackage("mcip-kit", folder);
