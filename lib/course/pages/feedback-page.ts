import type { Gradebook } from "../gradebook/gradebook";
import { type ExerciseStanding, type Standing, fullMarks } from "../gradebook/standings";
import { digest } from "../stored-format";
import { type Content, markup, noteList, page, table } from "./page";

const OUTCOMES = {
  passed: "✓ Passed",
  partial: "◐ Partly right",
  failed: "✗ Wrong",
  error: "✗ Did not run to its end",
  todo: "Not answered",
  written: "Not marked yet",
};

/** A name that every file system takes. Its ending keeps two students of one name apart. */
export function feedbackFileName({ submission }: Standing): string {
  const name = [...submission.name.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-")].slice(0, 40).join("");
  return `${name}-${submission.lmsId ?? digest(submission.key).slice(0, 6)}.html`.replace(
    /^-+|(?<=-)-+/g,
    "",
  );
}

/** What one student gets back. It holds nothing about any other student, and no solution. */
export function feedbackPage(book: Gradebook, standing: Standing): string {
  const { name, id, total, unmarked, submission, exercises } = standing;
  const overview = exercises.map((each) => [
    worthASection(each)
      ? markup`<a href="#${each.exercise.id}">${each.exercise.title}</a>`
      : each.exercise.title,
    outcome(each),
    pointsText(each),
  ]);
  const waiting =
    unmarked > 0 && `, with ${unmarked} written ${unmarked === 1 ? "answer" : "answers"} still to be marked`;
  return page(`${book.title}: ${name}`, [
    markup`<h1>${book.title}</h1>`,
    markup`<p class="lead">${name}${id && ` (${id})`}: <b>${total} of ${fullMarks(book)} points</b>${waiting}.</p>`,
    noteList([...(submission.late ? ["Handed in late."] : []), ...submission.notes]),
    table(["Exercise", "Result", "Points"], overview, ["Points"]),
    exercises.filter(worthASection).map(section),
  ]);
}

function worthASection({ grade, mark }: ExerciseStanding): boolean {
  return mark !== undefined || (grade !== undefined && grade.status !== "passed" && grade.status !== "todo");
}

function outcome({ grade, mark }: ExerciseStanding): string {
  if (mark?.points !== undefined) return "Marked";
  return grade ? OUTCOMES[grade.status] : "Not graded";
}

function pointsText({ exercise, points }: ExerciseStanding): string {
  return `${points ?? "–"} / ${exercise.points}`;
}

function section(standing: ExerciseStanding): Content {
  const { exercise, grade, mark } = standing;
  const block = (label: string, text?: string): Content =>
    text && markup`<p class="quiet">${label}</p><pre class="prose">${text}</pre>`;
  return [
    markup`<h2 id="${exercise.id}">${exercise.title}: ${pointsText(standing)}</h2>`,
    grade?.place && markup`<p class="quiet">Exercise ${exercise.id}, from ${grade.place}</p>`,
    exercise.kind === "written"
      ? [block("The marker's comment", mark?.comment), block("Your answer", grade?.answer)]
      : markup`<pre>${grade?.feedback}</pre>`,
  ];
}
