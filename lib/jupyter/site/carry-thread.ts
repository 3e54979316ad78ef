// Runs in a worker of its own when a new upload changes a notebook that the reader has written in.
// It merges the two as `mcip update` does, which takes the compiler.
import { parentPort, workerData } from "node:worker_threads";
import { knownExercises } from "../../course/exercise/load";
import { carryOver } from "../../course/update/carry";
import { withLostNames } from "../../course/update/lost-names";
import { type Notebook, serializeNotebook } from "../../notebook/format";

const { old, fresh } = workerData as { old: Notebook; fresh: Notebook };
const successorOf = (id: string): string | undefined =>
  knownExercises().find((each) => each.id === id)?.replacedBy;
parentPort!.postMessage(
  serializeNotebook(withLostNames(old, carryOver(old, fresh, { successorOf })).notebook),
);
