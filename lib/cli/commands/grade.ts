import { type Command, Option } from "commander";
import type { GradeCommandOptions } from "../run-grade";

const EXAMPLES = `
Examples:
  mcip grade exercises --watch
  mcip grade submissions.zip --assignment hw1 --roster canvas-export.csv
  mcip grade --assignment hw1      (merges written-answers.csv and overrides.csv)`;

export function register(program: Command): void {
  program
    .command("grade")
    .description(
      "Grade notebooks, .ts files, folders, and downloads from Canvas, Moodle, Blackboard, Brightspace or GitHub Classroom.",
    )
    .argument("[paths...]", "the submissions; a folder of one student's files is one submission")
    .option(
      "--assignment <dir>",
      "the folder that mcip assign wrote: adds hidden cases, and writes its results/",
    )
    .option("--roster <sheet>", "your LMS's export, or a sheet of names and ids (CSV or Excel)")
    .option("--groups <sheet>", "a sheet of ids and groups; a group's work counts for each member")
    .option("--encoding <name>", "the code page of files that are not in Unicode, such as windows-1251")
    .option("--late-penalty <share>", "what late work loses of the assignment's points: 20%, 10%/day or none")
    .option("--due <time>", 'the deadline, as "2026-03-02 23:59", for Blackboard, Brightspace and GitHub')
    .option("--out <dir>", "write the sheets, the feedback pages and the class report here")
    .option("--each", "take everything directly inside each folder or zip as one student's")
    .option("--student <id>", "draw the only submission's own instances from this id")
    .option("--fresh", "drop the submissions that were graded before; marks and overrides are kept")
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
