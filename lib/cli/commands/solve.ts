import { type Command, Option } from "commander";
import { partValues } from "../../core/common-partition";
import { ALGORITHMS, DEFAULT_MEMORY_LIMIT, type Solution, type SolveAlgorithm } from "../../exact/solution";
import { solve } from "../../exact/solve";
import { addInputOptions, readInstanceInput } from "../input";
import { atLeast } from "../number-flag";
import { printJson } from "../output";
import { runSearch } from "../progress";
import { type SheetEntry, type SheetFlags, addSheetOptions, printSheet } from "../sheet-of-results";
import { solutionText } from "../solution-text";

interface SolveFlags extends SheetFlags {
  readonly algorithm: SolveAlgorithm;
  readonly timeLimit: number;
  readonly memoryLimit: number;
}

const EXAMPLE = `
best searches for the optimum and proves a lower bound. The others are Figures 1
to 4 of the paper; greedy and five-fourths need exactly two multisets.

Example:
  mcip solve instance.txt --time-limit 60
  mcip solve sheet.csv --csv > optima.csv`;

export function register(program: Command): void {
  const command = program
    .command("solve")
    .description("Find a smallest common partition, with a proven lower bound.")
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
  addSheetOptions(addInputOptions(command)).addHelpText("after", EXAMPLE).action(run);
}

async function run(file: string, flags: SolveFlags): Promise<void> {
  const { algorithm, timeLimit, memoryLimit } = flags;
  if (flags.all) {
    return printSheet(file, flags, (multisets, onProgress) =>
      sheetEntry(solve(multisets, { algorithm, timeLimit, memoryLimit, onProgress })),
    );
  }
  const { multisets, labels } = await readInstanceInput(file, flags);
  const solution = runSearch((onProgress) =>
    solve(multisets, { algorithm, timeLimit, memoryLimit, onProgress }),
  );
  if (flags.json) printJson(jsonOf(solution));
  else process.stdout.write(solutionText(solution, labels));
  if (!solution.finished) {
    const lost =
      algorithm === "best" ? "the optimum was proven" : "the packing was complete, so 5/4 is not guaranteed";
    console.error(`mcip: stopped before ${lost}. A --time-limit above ${timeLimit} s may help.`);
  }
}

function jsonOf({ size, lowerBound, optimal, algorithm, finished, proof, parts }: Solution): object {
  return { size, lowerBound, optimal, algorithm, finished, proof, parts };
}

function sheetEntry(solution: Solution): SheetEntry {
  const { size, lowerBound, optimal, finished } = solution;
  const text = {
    parts: size,
    "lower bound": lowerBound,
    optimal: optimal ? "yes" : finished ? "not proven" : "out of time",
  };
  // In braces, a spreadsheet keeps every digit.
  return {
    json: jsonOf(solution),
    text,
    csv: { ...text, partition: `{${partValues(solution).join(", ")}}` },
  };
}
