// Stopping a main thread that may never return to its event loop. Nothing here needs a POSIX signal.
import { Session } from "node:inspector";
import { setTimeout as sleep } from "node:timers/promises";
import type { Flags } from "./threads";

const MILLISECONDS_TO_NOTICE = 150;
const MILLISECONDS_IN_A_HURRY = 20;
const MILLISECONDS_BETWEEN_PARENT_CHECKS = 250;

/** Tells the main thread of an interrupt and, if it is too busy to hear, has V8 unwind whatever it is running. */
export async function interruptMainThread(
  flags: Flags,
  tell: () => void,
  { atOnce = false } = {},
): Promise<void> {
  if (flags.interrupt.raised) return;
  flags.interrupt.raised = true;
  while (flags.interrupt.raised) {
    tell();
    const wasCompiling = flags.compiling.raised;
    await sleep(atOnce ? MILLISECONDS_IN_A_HURRY : MILLISECONDS_TO_NOTICE);
    if (flags.interrupt.raised && !wasCompiling && !flags.compiling.raised) await unwindMainThread();
  }
}

async function unwindMainThread(): Promise<void> {
  // This session is between two threads of one process; it opens no debugging port.
  const session = new Session();
  session.connectToMainThread();
  await new Promise((resolve) => session.post("Runtime.terminateExecution", resolve));
  session.disconnect();
}

/** In a worker, `process.exit` would end only the worker. */
export function killKernel(): void {
  process.kill(process.pid, "SIGKILL");
}

export function whenParentEnds(parentPid: number, action: () => void): void {
  // On POSIX an orphan gets a new parent. On Windows it keeps the old id, which then names no process.
  setInterval(() => {
    if (process.ppid !== parentPid || !exists(parentPid)) action();
  }, MILLISECONDS_BETWEEN_PARENT_CHECKS);
}

function exists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "ESRCH";
  }
}
