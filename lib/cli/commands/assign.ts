import { join } from "node:path";
import { type Command, InvalidArgumentError } from "commander";

const SITE_FOLDER = "site";

interface Options {
  chapter?: number[];
  exercise?: string[];
  except?: string[];
  folder?: string;
  title?: string;
  courseSeed?: string;
  gradescope?: boolean;
  site?: boolean;
}

export function register(program: Command): void {
  program
    .command("assign")
    .description("Write a hand-out for students, and the teacher's file that grades it.")
    .argument("<dir>", "the assignment's folder; running this again updates it and keeps its seeds")
    .option(
      "--chapter <numbers>",
      "set these chapters' exercises, as in 3,4 or 1-4 (default: all)",
      addChapters,
    )
    .option("--exercise <ids>", "set these exercises, with commas between them", addItems)
    .option("--except <ids>", "leave these exercises out", addItems)
    .option("--folder <dir>", "your own exercises, to choose from beside the built-in ones")
    .option("--title <text>", "the assignment's name, as Canvas has it (default: the folder's)")
    .option("--course-seed <text>", "what students' own instances are drawn from (default: random)")
    .option("--gradescope", "also write a Gradescope autograder")
    .option("--site", "also write a site, in which students need only a browser")
    .addHelpText("after", '\nExample:\n  mcip assign hw1 --chapter 1,3 --title "Homework 1"')
    .action(run);
}

function addItems(list: string, earlier: string[] = []): string[] {
  return [...earlier, ...list.split(/[\s,]+/).filter(Boolean)];
}

function addChapters(list: string, earlier: number[] = []): number[] {
  const chapters = addItems(list).flatMap((item) => {
    const [, first, last = first] = /^(\d{1,3})(?:-(\d{1,3}))?$/.exec(item) ?? [];
    if (!(Number(first) <= Number(last))) throw new InvalidArgumentError("Give numbers, as in 3,4 or 1-4.");
    return Array.from({ length: Number(last) - Number(first) + 1 }, (_, step) => Number(first) + step);
  });
  return [...earlier, ...chapters];
}

async function run(folder: string, { chapter, exercise, site, ...options }: Options): Promise<void> {
  const { assign, AUTOGRADER_ZIP, HANDOUT_FOLDER, HANDOUT_ZIP } =
    await import("../../course/assignment/assign.js");
  const { TEACHER_FILE } = await import("../../course/assignment/teacher-file.js");
  const { course, chapters, hasAutograder, warnings } = await assign(folder, {
    ...options,
    chapters: chapter,
    exercises: exercise,
  });
  const { isSite } = await import("../../jupyter/site/site-folder.js");
  const { writeSite } = await import("../../jupyter/site/write-site.js");
  const { assignmentSource } = await import("../../jupyter/site/sources.js");
  // A site that is left behind would set the wrong exercises.
  const hasSite = site || isSite(join(folder, SITE_FOLDER));
  if (hasSite) writeSite(assignmentSource(course, chapters), join(folder, SITE_FOLDER));
  const points = (written: boolean): number =>
    course.exercises.reduce(
      (sum, { kind, points }) => sum + ((kind === "written") === written ? points : 0),
      0,
    );
  console.log(
    `${course.title}: ${points(false)} autograded points, and ${points(true)} for written answers.`,
  );
  console.log(`Exercises: ${course.exercises.map(({ id }) => id).join(", ")}\n`);
  const files = [
    [HANDOUT_ZIP, "give this to your students"],
    [HANDOUT_FOLDER, "the same files, unpacked for you to try"],
    ...(hasSite ? [[SITE_FOLDER, "or upload this folder, and send its link"]] : []),
    [TEACHER_FILE, "holds the secret seed: keep it, and keep it private"],
    ...(hasAutograder ? [[AUTOGRADER_ZIP, "upload this to Gradescope; it is private too"]] : []),
  ];
  for (const [name, use] of files) console.log(`  ${join(folder, name).padEnd(folder.length + 16)}  ${use}`);
  console.log(`\nTo grade: mcip grade submissions.zip --assignment "${folder}" --roster class.csv`);
  for (const warning of warnings) console.error(`Warning: ${warning}`);
}
