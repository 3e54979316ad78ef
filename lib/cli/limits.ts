// The solver's limits as flags, and what to say when one of them has ended the search.
import type { Command } from "commander";
import type { StopReason } from "../core/budget";
import { DEFAULT_MEMORY_LIMIT, type Solution } from "../exact/solution";
import { atLeast } from "./number-flag";

export interface LimitFlags {
  readonly timeLimit: number;
  readonly memoryLimit: number;
}

export function addLimitOptions(command: Command): Command {
  return command
    .option("--time-limit <seconds>", "when to settle for the best so far", atLeast(0), 10)
    .option(
      "--memory-limit <megabytes>",
      "room for the tables of the search",
      atLeast(1),
      DEFAULT_MEMORY_LIMIT,
    );
}

export function warnIfStopped({ finished, stopped, algorithm }: Solution, limits: LimitFlags): void {
  if (finished && stopped !== "interrupted") return;
  const advice: Record<StopReason, string> = {
    proven: "",
    time: `A --time-limit above ${limits.timeLimit} s may help.`,
    memory: `A --memory-limit above ${limits.memoryLimit} MB may help; more time will not.`,
    "out-of-reach": "The proof is beyond the solver's methods, so more time will not help.",
    interrupted: "It was interrupted, and this is the best so far.",
  };
  const lost =
    algorithm === "five-fourths" && !finished
      ? "the packing was complete, so 5/4 is not guaranteed"
      : "the optimum was proven";
  if (stopped !== "proven") console.error(`mcip: stopped before ${lost}. ${advice[stopped]}`);
}
