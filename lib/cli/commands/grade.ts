import { type Command, Option } from "commander";
import type { GradeCommandOptions } from "../run-grade";

const EXAMPLES = `
Examples:
  mcip grade exercises --watch
  mcip grade submissions.zip --assignment hw1 --roster canvas-export.csv
  mcip grade --assignment hw1      (merges the marks entered in written-answers.csv)`;

export function register(program: Command): void {
  program
    .command("grade")
    .description("Grade notebooks, .ts files, folders, and the zips that Canvas and Moodle download.")
    .argument("[paths...]", "the submissions; a folder of one student's files is one submission")
    .option(
      "--assignment <dir>",
      "the folder that mcip assign wrote: adds hidden cases, and writes its results/",
    )
    .option(
      "--roster <csv>",
      "Canvas's gradebook export, Moodle's grading worksheet, or a sheet of names and ids",
    )
    .option("--out <dir>", "write the sheets, the feedback pages and the class report here")
    .option("--each", "take everything directly inside each folder or zip as one student's")
    .option("--student <id>", "draw the only submission's own instances from this id")
    .option("--fresh", "drop the submissions that were graded before; marks are kept")
    .addOption(
      new Option("--watch", "grade again whenever a file is saved; writes nothing").conflicts([
        "out",
        "json",
        "fresh",
      ]),
    )
    .option("--json", "print the autograded results as JSON")
    .addHelpText("after", EXAMPLES)
    .action(async (paths: string[], options: GradeCommandOptions) => {
      await (await import("../run-grade.js")).runGrade(paths, options);
    });
}
