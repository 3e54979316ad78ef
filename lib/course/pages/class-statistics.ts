import type { Gradebook } from "../gradebook/gradebook";
import type { ExerciseStanding, Standing } from "../gradebook/standings";

/** Failures that say more about the code than about the check at which they showed. */
const CAUSES: Record<string, string> = {
  unanswered: "a part is left blank",
  syntax: "syntax error",
  forbidden: "forbidden import",
  missing: "a name is not defined",
  steps: "too slow or endless",
  clock: "too slow or endless",
  memory: "out of memory",
  recursion: "recursion too deep",
};
const OUTCOMES = ["Full marks", "Some marks", "No marks", "Not answered", "Not marked yet"] as const;

export interface CommonFailure {
  readonly exercise: string;
  readonly what: string;
  readonly students: number;
  /** The message that most of them got. */
  readonly example: string;
}

/** Commonest first. An answer counts once, at its first failure, since the later ones mostly follow from it. */
export function commonFailures(all: readonly Standing[]): CommonFailure[] {
  const failures = all.flatMap(({ exercises }) =>
    exercises.flatMap(({ exercise, grade }) => {
      const { title, failure } = grade?.checks.find((check) => check.failure) ?? {};
      if (!failure || grade?.status === "todo") return [];
      const example = failure.input ? `On ${failure.input}: ${failure.message}` : failure.message;
      return { exercise: exercise.id, what: CAUSES[failure.cause] ?? `fails "${title}"`, example };
    }),
  );
  return largestFirst(failures, ({ exercise, what }) => `${exercise} ${what}`).map((group) => ({
    ...largestFirst(group, ({ example }) => example)[0][0],
    students: group.length,
  }));
}

function largestFirst<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups.values()].sort((a, b) => b.length - a.length);
}

/** Ten bands of ten per cent. Full marks belong to the last. */
export function scoreBands(totals: readonly number[], outOf: number): { label: string; students: number }[] {
  const bandOf = (total: number): number => Math.min(9, Math.floor((10 * total) / outOf + 1e-9));
  return Array.from({ length: 10 }, (_, band) => ({
    label: `${10 * band}–${band === 9 ? 100 : 10 * band + 9}`,
    students: totals.filter((total) => bandOf(total) === band).length,
  }));
}

/** For each outcome that occurs, how many students had it on each exercise. */
export function outcomeCounts(
  book: Gradebook,
  all: readonly Standing[],
): { exercises: string[]; series: Record<string, number[]> } {
  const columns = book.exercises.map(({ id, points }, at) => {
    const results = all.map(({ exercises }) => exercises[at]);
    const shares = results.flatMap((result) => (result.points === undefined ? [] : result.points / points));
    const mean =
      shares.length < results.length ? 2 : shares.reduce((sum, share) => sum + share, 0) / shares.length;
    return { id, mean, outcomes: results.map(outcomeOf) };
  });
  columns.sort((a, b) => a.mean - b.mean);
  const series = OUTCOMES.map(
    (outcome) =>
      [outcome, columns.map(({ outcomes }) => outcomes.filter((each) => each === outcome).length)] as const,
  );
  return {
    exercises: columns.map(({ id }) => id),
    series: Object.fromEntries(series.filter(([, counts]) => counts.some((count) => count > 0))),
  };
}

function outcomeOf({ exercise, grade, points }: ExerciseStanding): (typeof OUTCOMES)[number] {
  if (points === undefined) return "Not marked yet";
  if (points >= exercise.points) return "Full marks";
  if (points > 0) return "Some marks";
  return !grade || grade.status === "todo" ? "Not answered" : "No marks";
}
