import { type Command, Option } from "commander";
import type { StopReason } from "../../core/budget";
import { partValues } from "../../core/common-partition";
import { ALGORITHMS, type Solution, type SolveAlgorithm } from "../../exact/solution";
import { solve } from "../../exact/solve";
import { figureOption, requireFigurePath, writeFigure } from "../figure-flag";
import { addInputOptions, readInstanceInput } from "../input";
import { type LimitFlags, addLimitOptions, warnIfStopped } from "../limits";
import { printJson } from "../output";
import { runSearch } from "../progress";
import { type SheetEntry, type SheetFlags, addSheetOptions, printSheet } from "../sheet-of-results";
import { solutionText } from "../solution-text";
import { sayWhatWasRead } from "../what-was-read";

interface SolveFlags extends SheetFlags, LimitFlags {
  readonly algorithm: SolveAlgorithm;
  readonly figure?: string;
}

const EXAMPLE = `
best searches for the optimum and proves a lower bound. The others are Figures 1
to 4 of the paper; greedy and five-fourths need exactly two multisets.
Ctrl-C prints the best partition so far.

Example:
  mcip solve instance.txt --time-limit 60
  mcip solve instance.txt --figure cuts.svg
  mcip solve sheet.xlsx --csv > optima.csv`;

export function register(program: Command): void {
  const command = program
    .command("solve")
    .description("Find a smallest common partition, with a proven lower bound.")
    .argument("<file>", "the instance, or - to read it from stdin")
    .addOption(new Option("--algorithm <name>", "what to run").choices(ALGORITHMS).default("best"))
    .addOption(figureOption("the partition").conflicts(["all", "csv"]))
    .option("--json", "print one JSON value");
  addSheetOptions(addInputOptions(addLimitOptions(command)))
    .addHelpText("after", EXAMPLE)
    .action(run);
}

async function run(file: string, flags: SolveFlags): Promise<void> {
  const { algorithm, timeLimit, memoryLimit } = flags;
  if (flags.all) {
    return printSheet(file, flags, (multisets, onProgress) =>
      sheetEntry(solve(multisets, { algorithm, timeLimit, memoryLimit, onProgress })),
    );
  }
  const instance = await readInstanceInput(file, flags);
  requireFigurePath(flags.figure);
  const read = sayWhatWasRead(instance, flags);
  const solution = runSearch((onProgress) =>
    solve(instance, { algorithm, timeLimit, memoryLimit, onProgress }),
  );
  if (flags.json) printJson({ ...jsonOf(solution), read });
  else process.stdout.write(solutionText(solution, instance.labels));
  warnIfStopped(solution, flags);
  await writeFigure(flags.figure, solution);
}

function jsonOf({ size, lowerBound, optimal, algorithm, finished, stopped, proof, parts }: Solution): object {
  return { size, lowerBound, optimal, algorithm, finished, stopped, proof, parts };
}

const VERDICTS: Record<StopReason, string> = {
  proven: "yes",
  time: "out of time",
  memory: "out of memory",
  "out-of-reach": "not proven",
  interrupted: "interrupted",
};

function sheetEntry(solution: Solution): SheetEntry {
  const text = {
    parts: solution.size,
    "lower bound": solution.lowerBound,
    optimal: VERDICTS[solution.stopped],
  };
  // In braces, a spreadsheet keeps every digit.
  return {
    json: jsonOf(solution),
    text,
    csv: { ...text, partition: `{${partValues(solution).join(", ")}}` },
  };
}
