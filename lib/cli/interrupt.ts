// Ctrl-C during a search. The search never yields, so a signal handler on its thread would not run.
import { join } from "node:path";
import { setInterruptCheck } from "../core/budget";
import { EXIT_STATUS } from "./exit-status";

/** Work that ends sooner has nothing to lose, and is spared the start of a thread. */
const MILLISECONDS_BEFORE_WATCHING = 50;

const MILLISECONDS_FOR_THREAD_TO_START = 10_000;

const pressed = new Int32Array(new SharedArrayBuffer(4));
let armed = false;
let watching = false;

export function wasInterrupted(): boolean {
  return Atomics.load(pressed, 0) === 1;
}

/** Starts the thread that hears Ctrl-C, and waits until it listens. */
export function watchForCtrlC(): void {
  if (watching) return;
  watching = true;
  const { Worker }: typeof import("node:worker_threads") = require("node:worker_threads");
  const listening = new Int32Array(new SharedArrayBuffer(4));
  new Worker(join(__dirname, "interrupt-watcher.js"), { workerData: { pressed, listening } }).unref();
  Atomics.wait(listening, 0, 0, MILLISECONDS_FOR_THREAD_TO_START);
}

/** From now on, Ctrl-C ends every `Budget` and not the process. Pressing it again later does end the process. */
export function stopSearchesOnCtrlC(): void {
  if (armed) return;
  armed = true;
  const watchFrom = Date.now() + MILLISECONDS_BEFORE_WATCHING;
  setInterruptCheck(() => {
    if (!watching && Date.now() >= watchFrom) watchForCtrlC();
    return wasInterrupted();
  });
  process.on("exit", () => {
    if (wasInterrupted() && process.exitCode !== EXIT_STATUS.crash)
      process.exitCode = EXIT_STATUS.interrupted;
  });
}
