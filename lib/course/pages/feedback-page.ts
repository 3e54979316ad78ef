import { type Exhibit, type Gradebook, awaitsMark } from "../gradebook/gradebook";
import { latenessText } from "../gradebook/lateness";
import { type ExerciseStanding, type Standing, fullMarks } from "../gradebook/standings";
import { digest } from "../stored-format";
import { type AttachmentReader, exhibitEmbedder } from "./exhibits";
import { type Content, markup } from "./markup";
import { noteList, page, table } from "./page";
import { typeset } from "./typeset";

const OUTCOMES = {
  passed: "✓ Passed",
  partial: "◐ Partly right",
  failed: "✗ Wrong",
  error: "✗ Did not run to its end",
  todo: "Not answered",
  written: "Not marked yet",
};

const HELD =
  "This is not your grade yet: not all of your work could be read. Please get in touch with your teacher.";

/** A name that every file system takes. Its ending keeps two students of one name apart. */
export function feedbackFileName({ work, submission, name, id }: Standing): string {
  const safe = (text: string): string =>
    [...text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-")].slice(0, 40).join("");
  const { key, lmsId = "" } = submission;
  const stem = work.isGroups
    ? `${safe(name)}-${digest(key + id).slice(0, 6)}`
    : `${safe(submission.name)}-${/^(\d+|anon_\w+)$/.test(lmsId) ? lmsId : digest(key).slice(0, 6)}`;
  return `${stem}.html`.replace(/^-+|(?<=-)-+/g, "");
}

/** What one student gets back. It holds nothing about any other student, and no solution. */
export function feedbackPage(book: Gradebook, standing: Standing, readAttachment: AttachmentReader): string {
  const { name, id, total, unmarked, submission, exercises, isHeld } = standing;
  const embed = exhibitEmbedder(readAttachment);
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
    noteList([...(isHeld ? [HELD] : []), ...adjustments(standing), ...submission.notes]),
    table(["Exercise", "Result", "Points"], overview, ["Points"]),
    exercises.filter(worthASection).map((each) => section(each, embed)),
  ]);
}

function adjustments({ daysLate, penalty, overrides }: Standing): string[] {
  const [late, total] = ["late", "total"].map((what) => overrides.find(({ exercise }) => exercise === what));
  return [
    daysLate &&
      `Handed in ${latenessText(daysLate)}${penalty > 0 ? `, which cost ${penalty} of the points below` : ""}.`,
    late && `Your teacher counts this as ${latenessText(late.score) || "on time"}: ${late.reason}`,
    total && `Your teacher set the total: ${total.reason}`,
  ].filter((line): line is string => !!line);
}

function worthASection({ grade, mark, override }: ExerciseStanding): boolean {
  if (override || awaitsMark(grade) || mark?.points !== undefined || mark?.comment) return true;
  return grade !== undefined && grade.status !== "passed" && grade.status !== "todo";
}

function outcome({ grade, mark, override }: ExerciseStanding): string {
  if (override) return "Set by your teacher";
  if (mark?.points !== undefined) return "Marked";
  return awaitsMark(grade) ? OUTCOMES.written : grade ? OUTCOMES[grade.status] : "Not graded";
}

function pointsText({ exercise, points }: ExerciseStanding): string {
  return `${points ?? "–"} / ${exercise.points}`;
}

function section(standing: ExerciseStanding, embed: (exhibit: Exhibit) => Content): Content {
  const { exercise, grade, mark, override } = standing;
  const remark = (label: string, text?: string): Content =>
    text && markup`<p class="quiet">${label}</p><div class="comment">${typeset(text)}</div>`;
  const { answer, attached = [], unplaced = [] } = grade ?? {};
  const written = [
    remark("The marker's comment", mark?.comment),
    answer && [markup`<p class="quiet">Your answer</p>`, typeset(answer)],
    attached.map(embed),
    unplaced.length > 0 &&
      markup`<p class="quiet">The marker was also shown ${unplaced.map(({ place }) => place).join("; ")}.</p>`,
  ];
  return [
    markup`<h2 id="${exercise.id}">${exercise.title}: ${pointsText(standing)}</h2>`,
    grade?.place && markup`<p class="quiet">Exercise ${exercise.id}, from ${grade.place}</p>`,
    remark("Why your teacher set this score", override?.reason),
    exercise.kind === "written" ? written : grade && markup`<pre>${grade.feedback}</pre>`,
  ];
}
