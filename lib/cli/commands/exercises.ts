import type { Command } from "commander";
import { InputError, requireCount } from "../../core/errors";
import { allExercises, findExercise } from "../../course/exercise/load";
import { isCurrent } from "../../course/exercise/retired";
import type { Exercise } from "../../course/exercise/types";
import { pointsText, statementMarkdown } from "../../course/exercise/wording";
import { courseAt } from "../../course/student/assignment";
import { instanceText, ownInstanceOf } from "../../course/student/own-instance";
import { table } from "../../figures/table";
import { printJson } from "../output";

interface Options {
  json?: boolean;
  hint?: string;
  student?: string;
  courseSeed?: string;
  folder?: string;
  test?: boolean;
}

export function register(program: Command): void {
  program
    .command("exercises")
    .description("List the exercises (in a hand-out, those that are set), or show one.")
    .argument("[id]", "show this exercise's statement")
    .option("--hint <n>", "show the exercise's n-th hint instead")
    .option("--student <id>", "show this student's own instance")
    .option("--course-seed <seed>", "draw that instance with this seed (default: the hand-out's)")
    .option("--folder <dir>", "add your own exercises, one .ts file each")
    .option("--test", "test that solutions earn full marks and stubs none (with --folder, only your own)")
    .option("--json", "print JSON")
    .addHelpText("after", "\nExample:\n  mcip exercises\n  mcip exercises verifier --hint 1")
    .action(run);
}

async function run(id: string | undefined, options: Options): Promise<void> {
  const course = courseAt(process.cwd());
  const withOwn = options.folder === undefined ? undefined : allExercises(options.folder);
  const chosen =
    id === undefined
      ? (withOwn?.filter(isCurrent) ?? course.exercises)
      : [findExercise(id, withOwn ?? [...course.exercises, ...(course.retired ?? [])])];
  if (id === undefined && (options.hint ?? options.student) !== undefined) {
    throw new InputError("Name an exercise as well, as in: mcip exercises verifier --hint 1");
  }
  if (options.test)
    return test(
      chosen.filter(({ builtIn }) => id || !options.folder || !builtIn),
      options,
    );
  if (id === undefined) return list(chosen, options);

  const [exercise] = chosen;
  const hint = options.hint === undefined ? undefined : hintOf(exercise, options.hint);
  const instance = ownInstanceOf(exercise, {
    studentId: options.student,
    courseSeed: options.courseSeed ?? course.courseSeed,
  });
  if (options.json)
    return printJson({
      exercises: [{ ...summaryOf(exercise), statement: exercise.statement, hint, instance }],
    });
  if (hint) return console.log(`Hint ${options.hint} of ${exercise.hints.length}. ${hint}`);
  console.log(statementMarkdown(exercise));
  if (!instance) return;
  const whose = options.student
    ? `The instance of ${options.student}`
    : "The practice instance (--student gives your own)";
  console.log(`\n${whose}:\n${instanceText(instance)}`);
}

function summaryOf({ id, chapter, kind, difficulty, points, title }: Exercise): object {
  return { id, chapter, kind, difficulty, points, title };
}

function list(exercises: readonly Exercise[], { json }: Options): void {
  if (json) return printJson({ exercises: exercises.map(summaryOf) });
  const total = exercises.reduce((sum, { points }) => sum + points, 0);
  console.log(`${table(exercises.map(summaryOf)).text}\n\n${pointsText(total)} in all.`);
}

function hintOf({ id, hints }: Exercise, number: string): string {
  if (hints.length === 0) throw new InputError(`The exercise ${id} has no hints.`);
  const asked = /^\d+$/.test(number) ? Number(number) : (number as never);
  return hints[requireCount(asked, "--hint", 1, hints.length) - 1];
}

async function test(exercises: readonly Exercise[], { json }: Options): Promise<void> {
  if (exercises.length === 0) throw new InputError("There are no exercise files (.ts) in that folder.");
  const { exerciseFaults } = await import("../../course/exercise/self-test.js");
  const results = await Promise.all(
    exercises.map(async (exercise) => ({ id: exercise.id, faults: await exerciseFaults(exercise) })),
  );
  if (results.some(({ faults }) => faults.length > 0)) process.exitCode = 1;
  if (json) return printJson({ exercises: results });
  for (const { id, faults } of results)
    console.log([`${faults.length > 0 ? "✗" : "✓"} ${id}`, ...faults].join("\n"));
}
