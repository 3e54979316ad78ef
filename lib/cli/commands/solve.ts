import { type Command, InvalidArgumentError, Option } from "commander";
import { ALGORITHMS, DEFAULT_MEMORY_LIMIT, type SolveAlgorithm } from "../../exact/solution";
import { solve } from "../../exact/solve";
import { type InputFlags, addInputOptions, readInstanceInput } from "../input";
import { printJson } from "../output";
import { withProgress } from "../progress";
import { solutionText } from "../solution-text";

interface SolveFlags extends InputFlags {
  readonly algorithm: SolveAlgorithm;
  readonly timeLimit: number;
  readonly memoryLimit: number;
  readonly json?: boolean;
}

const EXAMPLE = `
best searches for the optimum and proves a lower bound. The others are Figures 1
to 4 of the paper; greedy and five-fourths need exactly two multisets.

Example:
  mcip solve instance.txt --time-limit 60`;

export function register(program: Command): void {
  const command = program
    .command("solve")
    .description("find a smallest common partition, with a proven lower bound")
    .argument("<file>", "the instance, or - to read it from stdin")
    .addOption(new Option("--algorithm <name>", "what to run").choices(ALGORITHMS).default("best"))
    .option("--time-limit <seconds>", "when to settle for the best so far", atLeast(0), 10)
    .option(
      "--memory-limit <megabytes>",
      "room for the tables of the search",
      atLeast(1),
      DEFAULT_MEMORY_LIMIT,
    )
    .option("--json", "print one JSON value");
  addInputOptions(command).addHelpText("after", EXAMPLE).action(run);
}

async function run(file: string, flags: SolveFlags): Promise<void> {
  const { algorithm, timeLimit, memoryLimit } = flags;
  const { multisets, labels } = await readInstanceInput(file, flags);
  const solution = withProgress((onProgress) =>
    solve(multisets, { algorithm, timeLimit, memoryLimit, onProgress }),
  );
  const { size, lowerBound, optimal, finished, proof, parts } = solution;
  if (flags.json) printJson({ size, lowerBound, optimal, algorithm, finished, proof, parts });
  else process.stdout.write(solutionText(solution, labels));
  if (!finished) {
    const lost =
      algorithm === "best" ? "the optimum was proven" : "the packing was complete, so 5/4 is not guaranteed";
    console.error(`mcip: stopped before ${lost}. A --time-limit above ${timeLimit} s may help.`);
  }
}

function atLeast(least: number): (text: string) => number {
  return (text) => {
    if (text.trim() !== "" && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`It must be a number, ${least} or more.`);
  };
}
