import { fastFiveFourths } from "../approx/fast/five-fourths";
import { fastKGreedy } from "../approx/fast/k-greedy";
import { fastKImproved } from "../approx/fast/k-improved";
import { Budget, type BudgetOptions } from "../core/budget";
import { type Part, partitionFault } from "../core/common-partition";
import { InputError, describeValue } from "../core/errors";
import { BUDGET_OPTIONS, warnOfIgnoredOptions } from "../core/options";
import { type Instance, type InstanceArguments, integerCount, readArguments } from "../core/instance";
import { solveMany } from "./many/solve-many";
import { solvePair } from "./pair/solve-pair";
import { quickLowerBound } from "./quick-bound";
import {
  ALGORITHMS,
  DEFAULT_MEMORY_LIMIT,
  type LowerBound,
  type Solution,
  type SolveAlgorithm,
} from "./solution";

/** `timeLimit` is 10 s unless given. */
export interface SolveOptions extends BudgetOptions {
  /** Default `best`. `greedy` and `five-fourths` need exactly two multisets. */
  readonly algorithm?: SolveAlgorithm;
  /** The most megabytes for the tables of the search, beyond the instance and its answer. Default 1024. */
  readonly memoryLimit?: number;
}

/** Checking the input, writing out the parts and verifying them cannot be skipped, so their time is set aside. */
const UNAVOIDABLE_SECONDS_PER_INTEGER = 2e-6;

/**
 * A common partition, with a proven lower bound on the optimum. By default it is the smallest that can be found
 * within the limits, and is never larger than that of the paper's algorithm, if that could run in the time.
 *
 * @param input Two or more multisets with equal sums, one by one or as a list, and then any options:
 * `timeLimit` in seconds (10), `memoryLimit` in megabytes (1024), `algorithm` ("best") and `onProgress`.
 * @returns The `parts` and their number `size`, a `lowerBound` with its `proof`, whether the two meet (`optimal`),
 * and why the work `stopped`.
 * @example
 * const solution = solve([3, 3, 4], [2, 2, 6]);
 * solution.size; // → 4
 * solution.optimal; // → true
 */
export function solve(...input: InstanceArguments<SolveOptions>): Solution {
  const { instance, options } = readArguments(input);
  warnOfIgnoredOptions("solve", options, ["algorithm", "memoryLimit", ...BUDGET_OPTIONS]);
  const { algorithm = "best", memoryLimit = DEFAULT_MEMORY_LIMIT } = options;
  checkOptions(algorithm, memoryLimit, instance.length);
  const spare = new Budget(options).timeLimit - UNAVOIDABLE_SECONDS_PER_INTEGER * integerCount(instance);
  const budget = new Budget({ timeLimit: Math.max(0, spare), onProgress: options.onProgress });

  const { parts, lowerBound, proof, finished, shortOfMemory } =
    algorithm === "best"
      ? search(instance, budget, memoryLimit)
      : { ...approximate(algorithm, instance, budget), ...quickLowerBound(instance, budget, memoryLimit) };
  const size = parts.length;
  const optimal = size === lowerBound;
  const stopped = optimal ? "proven" : (budget.stopReason() ?? (shortOfMemory ? "memory" : "out-of-reach"));
  const fault =
    size < lowerBound
      ? `It has ${size} parts, below the bound of ${lowerBound}.`
      : partitionFault({ multisets: instance, parts });
  if (fault) throw new Error(`solve has a bug, for its own answer is wrong. ${fault}`);
  return {
    multisets: instance,
    parts,
    size,
    lowerBound,
    optimal,
    algorithm,
    proof,
    finished,
    stopped,
  };
}

interface Outcome {
  readonly parts: readonly Part[];
  readonly finished: boolean;
  readonly shortOfMemory?: boolean;
}

function search(instance: Instance, budget: Budget, memoryLimit: number): Outcome & LowerBound {
  const found =
    instance.length === 2
      ? solvePair([instance[0], instance[1]], budget, { memoryLimit })
      : solveMany(instance, budget, { memoryLimit });
  return { ...found, finished: found.parts.length === found.lowerBound };
}

function approximate(algorithm: SolveAlgorithm, instance: Instance, budget: Budget): Outcome {
  if (algorithm === "five-fourths") return fastFiveFourths([instance[0], instance[1]], budget);
  return {
    parts: algorithm === "k-improved" ? fastKImproved(instance) : fastKGreedy(instance),
    finished: true,
  };
}

function checkOptions(algorithm: SolveAlgorithm, memoryLimit: number, k: number): void {
  if (!ALGORITHMS.includes(algorithm)) {
    throw new InputError(
      `The algorithm is ${describeValue(algorithm)}, but it must be one of ${ALGORITHMS.join(", ")}.`,
    );
  }
  if (k > 2 && (algorithm === "greedy" || algorithm === "five-fourths")) {
    throw new InputError(
      `The algorithm ${algorithm} needs exactly two multisets, but there are ${k}. Use best, k-greedy or k-improved.`,
    );
  }
  if (typeof memoryLimit !== "number" || !(memoryLimit >= 1)) {
    throw new InputError(
      `The memory limit is ${describeValue(memoryLimit)}, but it must be 1 or more megabytes.`,
    );
  }
}
