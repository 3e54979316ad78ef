import { availableParallelism } from "node:os";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { InputError } from "../../core/errors";
import { DIST } from "../exercise/kit";
import type { Exercise, Failure } from "../exercise/types";
import type { CheckOutcome } from "./run-checks";
import type { Job, WorkerMessage } from "./worker";

const MOST_WORKERS = Math.min(availableParallelism(), 8);
const idle: Worker[] = [];
const waiting: (() => void)[] = [];
let running = 0;

/** Runs every check of an exercise on a free thread. */
export async function runChecks(
  exercise: Exercise,
  work: Pick<Job, "answer" | "options">,
  clockSeconds: number,
): Promise<CheckOutcome[]> {
  if (running < MOST_WORKERS) running++;
  else await new Promise<void>((resolve) => waiting.push(resolve));
  try {
    const { id, builtIn, file, source, checks } = exercise;
    return await runJob({ ...work, exercise: { id, builtIn, file, source } }, checks.length, clockSeconds);
  } finally {
    const next = waiting.shift();
    if (next) next();
    else running--;
  }
}

function newWorker(): Worker {
  return new Worker(join(DIST, "course", "sandbox", "worker.js"), {
    execArgv: [],
    // The thread's own stack must outlast QuickJS's, so that it is QuickJS that counts the depth.
    resourceLimits: { stackSizeMb: 64, maxOldGenerationSizeMb: 768, maxYoungGenerationSizeMb: 96 },
  });
}

/** If the thread has to be ended, the checks that are left fail too, so one answer never waits out the clock twice. */
function runJob(job: Job, count: number, clockSeconds: number): Promise<CheckOutcome[]> {
  const worker = idle.pop() ?? newWorker();
  worker.ref();
  return new Promise((resolve, reject) => {
    const outcomes: CheckOutcome[] = [];
    let clock: NodeJS.Timeout | undefined;
    let released = false;

    function release(reusable: boolean): void {
      released = true;
      clearTimeout(clock);
      worker.off("message", onMessage).off("error", onError);
      if (reusable) {
        // An idle thread must not keep the program alive.
        worker.unref();
        idle.push(worker);
      } else {
        void worker.on("error", () => {}).terminate();
      }
    }
    function abandon(cause: Failure["cause"], message: string): void {
      release(false);
      const stopped = { failure: { cause, message, hidden: false }, output: "" };
      resolve([...outcomes, ...new Array(count - outcomes.length).fill(stopped)]);
    }
    function onError(error: NodeJS.ErrnoException): void {
      if (error.code === "ERR_WORKER_OUT_OF_MEMORY")
        return abandon("memory", "Stopped on running out of memory.");
      // Until the clock starts, none of the student's code has been looked at.
      if (clock) return abandon("exception", `The interpreter crashed: ${error.message}`);
      release(false);
      reject(error);
    }
    function onMessage(message: WorkerMessage): void {
      if (message !== "started" && "broken" in message) {
        release(true);
        return reject(new InputError(`The exercise ${job.exercise.id} cannot be graded: ${message.broken}`));
      }
      if (message !== "started") outcomes.push(message.outcome);
      if (outcomes.length === count) {
        release(true);
        return resolve(outcomes);
      }
      clearTimeout(clock);
      const tooLong = `Stopped after ${clockSeconds} s. Look for a loop that never ends, or a value that grows without end.`;
      const done = outcomes.length;
      // If it was this thread that was busy, the outcome is waiting to be read, and must get its turn first.
      const unlessDone = (): void => {
        if (!released && outcomes.length === done) abandon("clock", tooLong);
      };
      clock = setTimeout(() => setImmediate(unlessDone), clockSeconds * 1000);
    }
    worker.on("message", onMessage).on("error", onError).postMessage(job);
  });
}
