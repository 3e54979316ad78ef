// What a student calls from a notebook. The course layer is loaded on first use, to keep the import quick.
import { InputError, requireCount } from "../core/errors";
import { isUntouched } from "../course/exercise/regions";
import type { Answer, Exercise, ExerciseGrade } from "../course/exercise/types";
import type { Course } from "../course/student/assignment";
import { executedCells } from "./exercise-history";
import { show } from "./show";

const hintsShown = new Map<string, number>();

function panels(): typeof import("./exercise-panels") {
  return require("./exercise-panels");
}

function course(): Course {
  return (require("../course/student/assignment") as typeof import("../course/student/assignment")).courseAt(
    process.cwd(),
  );
}

/** A built-in exercise can be tried even where it has not been set. */
function exerciseIn({ exercises }: Course, id: string): Exercise {
  const { findExercise, knownExercises } =
    require("../course/exercise/load") as typeof import("../course/exercise/load");
  return findExercise(id, [...new Set([...exercises, ...knownExercises()])]);
}

async function graded(exercise: Exercise, answer: Answer, { courseSeed }: Course): Promise<ExerciseGrade> {
  const { gradeAnswer } = await import("../course/sandbox/grade-answer.js");
  const grade = await gradeAnswer(exercise, answer, { courseSeed });
  // A Markdown cell never reaches the kernel, so a written answer cannot be called missing.
  return exercise.kind === "written"
    ? { ...grade, status: "written", feedback: "Your teacher marks this answer." }
    : grade;
}

async function answerFromKernel(exercise: Exercise): Promise<Answer> {
  const cells = executedCells();
  if (!cells) {
    throw new InputError(
      "Exercises are checked in a notebook with mcip-kit's kernel. For a file, run npx mcip grade FILE.",
    );
  }
  const { latestAnswer } = await import("../course/student/latest-answer.js");
  return latestAnswer(
    exercise,
    cells.map(({ source }) => source),
  );
}

/**
 * Grades the answer that was run last, just as the teacher will but without the hidden cases, and shows the
 * verdict. Call it with `await`.
 */
export async function checkExercise(id: string): Promise<void> {
  const here = course();
  const exercise = exerciseIn(here, id);
  show(panels().gradePanel(exercise, await graded(exercise, await answerFromKernel(exercise), here)));
}

/** Shows one more of an exercise's hints each time that it is called. */
export function showHint(id: string): void {
  const exercise = exerciseIn(course(), id);
  hintsShown.set(id, (hintsShown.get(id) ?? 0) + 1);
  show(panels().hintPanel(exercise, hintsShown.get(id)!));
}

/**
 * Shows which exercises are done and which are left, in one chapter or in all. It grades the cells that have been
 * run here, and for the rest the notebooks saved in this folder. Call it with `await`.
 */
export async function showProgress(chapter?: number): Promise<void> {
  if (chapter !== undefined) requireCount(chapter, "The chapter");
  const here = course();
  const exercises = here.exercises.filter(
    (exercise) => chapter === undefined || exercise.chapter === chapter,
  );
  const { savedAnswers } = await import("../course/student/latest-answer.js");
  let saved: Map<string, Answer> | undefined;
  const grades: ExerciseGrade[] = [];
  for (const exercise of exercises) {
    let answer = await answerFromKernel(exercise);
    if (isUntouched(exercise, answer.source))
      answer = (saved ??= savedAnswers(process.cwd(), exercises)).get(exercise.id) ?? answer;
    grades.push(await graded(exercise, answer, here));
  }
  show(panels().progressPanel(chapter === undefined ? here.title : `Chapter ${chapter}`, exercises, grades));
}
