import type { Exercise, ExerciseGrade, ExerciseStatus, Failure } from "../exercise/types";
import { pointsText } from "../exercise/wording";

export const STATUS_LABELS: Record<ExerciseStatus, string> = {
  passed: "✓ passed",
  partial: "◐ partly right",
  failed: "✗ not right yet",
  error: "✗ did not finish",
  todo: "○ to do",
  written: "✎ for your teacher to mark",
};

/** A failure as labelled lines. One that only repeats the failure before it is not spelt out again. */
export function failureLines(failure: Failure, previous?: Failure): [label: string, text: string][] {
  if (JSON.stringify(failure) === JSON.stringify(previous)) return [["Problem", "The same as above."]];
  const lines: [string, string | undefined][] = [
    [failure.hidden ? "Hidden input" : "Input", failure.input],
    [failure.input === undefined ? "Your answer" : "Returned", failure.returned],
    ["Problem", failure.message],
  ];
  return lines.filter((line): line is [string, string] => line[1] !== undefined);
}

function indented(text: string): string {
  return text.trimEnd().replace(/^/gm, "    ");
}

export function feedbackText({
  status,
  checks,
  instance,
  note,
  output,
}: Omit<ExerciseGrade, "feedback">): string {
  const lines: string[] = [];
  if (status === "todo") lines.push("Not answered yet.");
  if (status === "written") lines.push("Your teacher marks this answer.");
  if (note) lines.push(note);
  if (instance) lines.push("Your instance:", indented(instance));
  checks.forEach(({ title, score, maxScore, failure }, index) => {
    if (status === "todo") return;
    lines.push(`${failure ? "✗" : "✓"} ${title} (${score}/${maxScore})`);
    if (!failure) return;
    for (const [label, text] of failureLines(failure, checks[index - 1]?.failure)) {
      lines.push(indented(`${label}: ${text}`));
    }
  });
  if (output) lines.push("Your code printed:", indented(output));
  return lines.join("\n");
}

export function scoreText(exercise: Exercise, grade: ExerciseGrade | undefined): string {
  return exercise.kind === "written"
    ? pointsText(exercise.points)
    : `${grade?.score ?? 0}/${exercise.points}`;
}

export function gradeText(exercise: Exercise, grade: ExerciseGrade): string {
  return `${exercise.title}: ${STATUS_LABELS[grade.status]}, ${scoreText(exercise, grade)}\n${grade.feedback}`;
}

export function progressSummary(exercises: readonly Exercise[], grades: readonly ExerciseGrade[]): string {
  const autograded = exercises.filter(({ kind }) => kind !== "written");
  const score = grades.reduce((total, grade) => total + grade.score, 0);
  const most = autograded.reduce((total, { points }) => total + points, 0);
  const left = autograded.length - grades.filter(({ status }) => status === "passed").length;
  return `${score} of ${most} autograded points; ${left === 1 ? "1 exercise" : `${left} exercises`} left.`;
}

/** One line an exercise, and the total. An exercise without a grade is still to do. */
export function progressText(exercises: readonly Exercise[], grades: readonly ExerciseGrade[]): string {
  const width = Math.max(...exercises.map(({ id }) => id.length));
  const rows = exercises.map((exercise) => {
    const grade = grades.find(({ id }) => id === exercise.id);
    const score = scoreText(exercise, grade).padStart(8);
    return `${exercise.id.padEnd(width)}  ${score}  ${STATUS_LABELS[grade?.status ?? "todo"]}`;
  });
  return [...rows, progressSummary(exercises, grades)].join("\n");
}
