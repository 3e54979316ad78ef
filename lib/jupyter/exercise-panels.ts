// Colours here are only accents and see-through tints, so the text keeps the colour of a light or a dark theme.
import type { CheckGrade, Exercise, ExerciseGrade, ExerciseStatus, Failure } from "../course/exercise/types";
import { KIND_LABELS } from "../course/exercise/wording";
import {
  STATUS_LABELS,
  failureLines,
  progressSummary,
  progressText,
  scoreText,
} from "../course/student/report";
import { plainBlock } from "../figures/plain-html";
import type { Panel } from "../figures/view";
import { escapeHtml } from "../figures/html";

const [GREEN, AMBER, RED, GREY, BLUE] = ["0,158,115", "230,159,0", "213,94,0", "136,136,136", "86,160,220"];
const ACCENTS: Record<ExerciseStatus, string> = {
  passed: GREEN,
  partial: AMBER,
  failed: RED,
  error: RED,
  todo: GREY,
  written: BLUE,
};

function box(accent: string, html: string): string {
  const style = `border-left:4px solid rgb(${accent});background-color:rgba(${accent},0.09);padding:8px 12px;line-height:1.5`;
  return plainBlock(`<div style="${style}">${html}</div>`);
}

function line(html: string): string {
  return `<div style="margin-top:4px">${html}</div>`;
}

function code(text: string): string {
  return `<span style="font-family:monospace;white-space:pre-wrap;word-break:break-word">${escapeHtml(text)}</span>`;
}

/** Escapes text, and sets what stands between backticks as code. */
function withCode(text: string): string {
  return text
    .split("`")
    .map((piece, index) => (index % 2 === 1 ? code(piece) : escapeHtml(piece)))
    .join("");
}

function checkHtml({ title, score, maxScore, failure }: CheckGrade, previous: Failure | undefined): string {
  const details = (failure ? failureLines(failure, previous) : []).map(
    ([label, text]) =>
      `<div style="margin-left:20px"><b>${label}:</b> ${label === "Problem" ? escapeHtml(text) : code(text)}</div>`,
  );
  const mark = `<b style="color:rgb(${failure ? RED : GREEN})">${failure ? "✗" : "✓"}</b>`;
  return line(`${mark} ${escapeHtml(title)} (${score}/${maxScore})`) + details.join("");
}

export function gradePanel(exercise: Exercise, grade: ExerciseGrade): Panel {
  const { status, checks, note, instance, output } = grade;
  const heading = `${STATUS_LABELS[status]}: ${exercise.title} (${scoreText(exercise, grade)})`;
  const advice = {
    todo: "Write your answer in the cell above and run it. Then run this check again.",
    written: "Double-click the cell above to write your answer. Maths goes between dollar signs.",
  }[status as string];
  const html = [
    `<b>${escapeHtml(heading)}</b>`,
    note ? line(escapeHtml(note)) : "",
    instance ? line(code(instance)) : "",
    advice
      ? line(advice)
      : checks.map((check, index) => checkHtml(check, checks[index - 1]?.failure)).join(""),
    output ? line(`<details><summary>What your code printed</summary>${code(output)}</details>`) : "",
  ];
  return { kind: "panel", html: box(ACCENTS[status], html.join("")), text: `${heading}\n${grade.feedback}` };
}

/** The first `count` hints. */
export function hintPanel({ hints }: Exercise, count: number): Panel {
  const shown = hints.slice(0, count).map((hint, index) => [`Hint ${index + 1} of ${hints.length}.`, hint]);
  const closing = count < hints.length ? "Ask again for the next hint." : "There are no more hints.";
  const html = shown.map(([label, hint]) => `<div><b>${label}</b> ${withCode(hint)}</div>`).join("");
  return {
    kind: "panel",
    html: box(BLUE, html + line(`<i>${closing}</i>`)),
    text: [...shown.map((hint) => hint.join(" ")), closing].join("\n"),
  };
}

export function progressPanel(
  title: string,
  exercises: readonly Exercise[],
  grades: readonly ExerciseGrade[],
): Panel {
  const row = (tag: string, cells: string[]): string =>
    `<tr>${cells.map((cell) => `<${tag} style="text-align:left">${cell}</${tag}>`).join("")}</tr>`;
  const rows = exercises.map((exercise, index) => {
    const { status } = grades[index];
    const [mark, ...words] = STATUS_LABELS[status].split(" ");
    const cells = [
      exercise.chapter,
      exercise.title,
      KIND_LABELS[exercise.kind],
      exercise.difficulty,
      scoreText(exercise, grades[index]),
    ];
    return row("td", [
      ...cells.map(escapeHtml),
      `<b style="color:rgb(${ACCENTS[status]})">${mark}</b> ${words.join(" ")}`,
    ]);
  });
  const header = row("th", ["Chapter", "Exercise", "Kind", "Difficulty", "Points", "Status"]);
  return {
    kind: "panel",
    html: plainBlock(
      `<p><b>${escapeHtml(title)}:</b> ${progressSummary(exercises, grades)}</p>` +
        `<table style="margin-left:0"><thead>${header}</thead><tbody>${rows.join("")}</tbody></table>`,
    ),
    text: `${title}\n${progressText(exercises, grades)}`,
  };
}
