import { InputError } from "../../core/errors";
import { allExercises, findExercise } from "../exercise/load";
import { isCurrent } from "../exercise/retired";
import { exerciseFaults } from "../exercise/self-test";
import type { Exercise } from "../exercise/types";
import { chapterOf } from "./handout-notebooks";
import { notebookFiles } from "./starter-files";
import type { TeacherFile } from "./teacher-file";

export interface Choice {
  readonly chapters?: readonly number[];
  readonly exercises?: readonly string[];
  readonly except?: readonly string[];
  /** The teacher's own exercises. */
  readonly folder?: string;
}

/** The chapters' exercises and those named. With neither, the earlier choice, or else everything. */
export async function chooseExercises(
  choice: Choice,
  earlier?: TeacherFile,
): Promise<{ exercises: string[]; chapters: readonly number[] }> {
  const known = allExercises(choice.folder);
  const named = (ids: readonly string[] = []): Exercise[] => ids.map((id) => findExercise(id, known));
  const existing = new Set([
    ...[...notebookFiles().keys()].map(chapterOf),
    ...known.map(({ chapter }) => chapter),
  ]);
  const unknown = choice.chapters?.find((chapter) => !existing.has(chapter));
  if (unknown !== undefined) {
    const numbers = [...existing].filter((chapter) => chapter !== undefined).sort((a, b) => a - b);
    throw new InputError(`There is no chapter ${unknown}. The chapters are ${numbers.join(", ")}.`);
  }

  const chosenAnew = choice.chapters !== undefined || choice.exercises !== undefined;
  // Students may be at work on a retired exercise, so choosing its chapter again does not swap it for another.
  const standing = known.filter(
    (exercise) => !isCurrent(exercise) && earlier?.exercises.includes(exercise.id),
  );
  const offered = [
    ...known.filter((each) => isCurrent(each) && !standing.some(({ replacedBy }) => replacedBy === each.id)),
    ...standing,
  ];
  const wanted = chosenAnew
    ? [...offered.filter(({ chapter }) => choice.chapters?.includes(chapter)), ...named(choice.exercises)]
    : earlier
      ? named(earlier.exercises)
      : offered;
  const unwanted = named(choice.except);
  const exercises = known.filter((exercise) => wanted.includes(exercise) && !unwanted.includes(exercise));
  if (exercises.length === 0)
    throw new InputError("That choice has no exercises. To list them: mcip exercises");
  for (const exercise of exercises.filter(({ builtIn }) => !builtIn)) await requireSound(exercise);
  return {
    exercises: exercises.map(({ id }) => id),
    chapters: (chosenAnew ? choice : earlier)?.chapters ?? [],
  };
}

/** A faulty check is cheap to mend now, and costly once the class has it. */
async function requireSound(exercise: Exercise): Promise<void> {
  const other = /^import (?!type )[^;]*?from ["'](?!mcip-kit["']|node:)([^"']+)/m.exec(exercise.source)?.[1];
  const faults = other
    ? [`It imports "${other}", which students will not have. An exercise must be one file.`]
    : await exerciseFaults(exercise);
  if (faults.length > 0) throw new InputError(`${exercise.file}: ${faults.join("\n")}`);
}
