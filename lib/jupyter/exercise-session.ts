// What a student calls from a notebook. The course layer is loaded on first use, to keep the import quick.
import { InputError, requireCount } from "../core/errors";
import type { Exercise, ExerciseGrade } from "../course/exercise/types";
import type { Course } from "../course/student/assignment";
import type { OwnWork } from "../course/student/latest-answer";
import type { FoundAnswer } from "../course/submission/find-answers";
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

async function graded(
  exercise: Exercise,
  found: FoundAnswer,
  { courseSeed }: Course,
): Promise<ExerciseGrade> {
  const { gradeAnswer } = await import("../course/sandbox/grade-answer.js");
  const grade = await gradeAnswer(exercise, found, { courseSeed });
  // A Markdown cell never reaches the kernel, so a written answer cannot be called missing.
  if (exercise.kind === "written")
    return { ...grade, status: "written", feedback: "Your teacher marks this answer." };
  if (!found.doubt) return grade;
  const note = [grade.note, found.doubt].filter(Boolean).join(" ");
  return { ...grade, note, feedback: `${found.doubt}\n${grade.feedback}` };
}

async function workHere(): Promise<OwnWork> {
  const cells = executedCells();
  if (!cells) {
    throw new InputError(
      "Exercises are checked in a notebook with mcip-kit's kernel. For a file, run npx mcip grade FILE.",
    );
  }
  const { OwnWork } = await import("../course/student/latest-answer.js");
  return new OwnWork(process.cwd(), cells);
}

/**
 * Grades your answer just as the teacher will, but without the hidden cases, and shows the verdict.
 * @param id The exercise's id, as it stands in the cell below the answer.
 * @returns Nothing, but it takes a moment: call it with `await`.
 * @example
 * await checkExercise("count-partitions");
 */
export async function checkExercise(id: string): Promise<void> {
  const here = course();
  const exercise = exerciseIn(here, id);
  show(panels().gradePanel(exercise, await graded(exercise, (await workHere()).answerHere(exercise), here)));
}

/**
 * Shows one more of an exercise's hints each time that it is called.
 * @param id The exercise's id, as it stands in the cell below the answer.
 * @returns Nothing.
 * @example
 * showHint("count-partitions");
 */
export function showHint(id: string): void {
  const exercise = exerciseIn(course(), id);
  hintsShown.set(id, (hintsShown.get(id) ?? 0) + 1);
  show(panels().hintPanel(exercise, hintsShown.get(id)!));
}

/**
 * Shows which exercises are done and which are left. It grades this notebook, and for the rest those that are saved
 * in its folder.
 * @param chapter The number of one chapter. Leave it out for all of them.
 * @returns Nothing, but it takes a moment: call it with `await`.
 * @example
 * await showProgress(1);
 */
export async function showProgress(chapter?: number): Promise<void> {
  if (chapter !== undefined) requireCount(chapter, "The chapter");
  const work = await workHere();
  const here = work.courseHeld(course());
  const exercises = here.exercises.filter(
    (exercise) => chapter === undefined || exercise.chapter === chapter,
  );
  const grades: ExerciseGrade[] = [];
  for (const exercise of exercises) grades.push(await graded(exercise, work.answerAnywhere(exercise), here));
  show(panels().progressPanel(chapter === undefined ? here.title : `Chapter ${chapter}`, exercises, grades));
}
