// A changed task gets a new id. The old one is retired: it is no longer offered, but work on it is still graded.
import type { Exercise } from "./types";

export function isCurrent({ replacedBy }: Exercise): boolean {
  return replacedBy === undefined;
}

/**
 * The course as it applies to work that holds these exercises' cells or files. Unless an assignment says what is
 * set, a retired exercise that the work holds takes its successor's place, or stands beside it if both are held.
 */
export function courseFor<Course extends { exercises: readonly Exercise[]; retired?: readonly Exercise[] }>(
  course: Course,
  heldIds: Iterable<string>,
): Course {
  const held = new Set(heldIds);
  const exercises = course.exercises.flatMap((exercise) => {
    const older = (course.retired ?? []).filter(
      ({ id, replacedBy }) => replacedBy === exercise.id && held.has(id),
    );
    return older.length > 0 && !held.has(exercise.id) ? older : [exercise, ...older];
  });
  return { ...course, exercises, retired: [] };
}
