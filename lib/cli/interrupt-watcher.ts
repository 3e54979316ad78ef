// The thread that waits for Ctrl-C. A worker gets no signal events, but a script run with breakOnSigint is ended by one.
import { runInNewContext } from "node:vm";
import { workerData } from "node:worker_threads";

/** npx and npm pass on a signal that the terminal has already sent, so one key press can arrive twice. */
const ECHO_MILLISECONDS = 1000;

const { pressed, listening }: Record<"pressed" | "listening", Int32Array> = workerData;

function runUntilCtrlC(work: () => unknown): void {
  try {
    runInNewContext("work()", { work }, { breakOnSigint: true });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_INTERRUPTED") throw error;
  }
}

function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

// A signal ends only the innermost script, so the outer one is there to catch the echo.
runUntilCtrlC(() => {
  runUntilCtrlC(() => {
    Atomics.store(listening, 0, 1);
    Atomics.notify(listening, 0);
    sleep(Infinity);
  });
  Atomics.store(pressed, 0, 1);
  sleep(ECHO_MILLISECONDS);
});
Atomics.store(pressed, 0, 1);
