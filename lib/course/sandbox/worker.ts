// The entry point of a grading thread.
import { parentPort } from "node:worker_threads";
import { typescript } from "../exercise/compile";
import { kit } from "../exercise/kit";
import { exerciseFrom, findExercise } from "../exercise/load";
import type { Answer, Exercise, GradeOptions } from "../exercise/types";
import { type CheckOutcome, CheckRunner } from "./run-checks";

/** Functions cannot be sent to a thread, so it loads the exercise for itself. */
export interface Job {
  readonly exercise: Pick<Exercise, "id" | "builtIn" | "file" | "source">;
  readonly answer: Answer;
  readonly options: GradeOptions;
}

/** "started" begins the clock; `broken` is a fault of the exercise, not of the answer. */
export type WorkerMessage = "started" | { readonly outcome: CheckOutcome } | { readonly broken: string };

const loaded = new Map<string, Exercise>();

function exerciseOf({ exercise: { id, builtIn, file, source } }: Job): Exercise {
  if (builtIn) return findExercise(id);
  if (!loaded.has(source)) loaded.set(source, exerciseFrom(file, source));
  return loaded.get(source)!;
}

function send(message: WorkerMessage): void {
  parentPort!.postMessage(message);
}

// Loading these now keeps them off the first answer's clock.
typescript();
kit();

parentPort!.on("message", async (job: Job) => {
  try {
    const exercise = exerciseOf(job);
    const runner = new CheckRunner(exercise, job.answer, job.options);
    send("started");
    for (const check of exercise.checks) send({ outcome: await runner.run(check) });
  } catch (error) {
    send({ broken: (error as Error).message });
  }
});
