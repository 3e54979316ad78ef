import { Budget, type BudgetOptions } from "../core/budget";
import { cutInOrder } from "../core/cut-in-order";
import { type InstanceArguments, readArguments } from "../core/instance";
import { range } from "../core/integers";
import { solvePair } from "./pair/solve-pair";
import type { Solution, SolveAlgorithm } from "./solution";

/** `timeLimit` is 10 s unless given. */
export interface SolveOptions extends BudgetOptions {
  /** Default `best`. */
  readonly algorithm?: SolveAlgorithm;
  /** The most megabytes that the search may use for its tables. Default 1024. */
  readonly memoryLimit?: number;
}

/** The smallest common partition found within the limits, with a proven lower bound. */
export function solve(...input: InstanceArguments<SolveOptions>): Solution {
  const { instance, options } = readArguments(input);
  const budget = new Budget(options);
  const found =
    instance.length === 2
      ? solvePair([instance[0], instance[1]], budget, options)
      : {
          multisets: instance,
          parts: cutInOrder(
            instance,
            instance.map(({ length }) => range(length)),
          ),
          lowerBound: Math.max(...instance.map(({ length }) => length)),
          proof: "Every integer needs a part of its own.",
        };
  const size = found.parts.length;
  return { ...found, size, optimal: size === found.lowerBound, algorithm: "best" };
}
