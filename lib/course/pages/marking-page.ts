import type { Exercise } from "../exercise/types";
import { pointsText } from "../exercise/wording";
import { type Gradebook, awaitsMark } from "../gradebook/gradebook";
import { MARKS_SHEET, place } from "../gradebook/marks-sheet";
import type { ExerciseStanding, Standing } from "../gradebook/standings";
import { linkedExhibit } from "./exhibits";
import { type Content, markup } from "./markup";
import { noteList, page } from "./page";
import { typeset } from "./typeset";

export function markingFileName({ id }: Exercise): string {
  return `marking/${id}.html`;
}

/** Every answer to one written exercise, in the order of the marks sheet, with the rubric always in sight. */
export function markingPage(book: Gradebook, exercise: Exercise, all: readonly Standing[]): string {
  const column = book.exercises.indexOf(exercise);
  const rows = new Map(book.marks.map((mark, at) => [place(mark), at + 2]));
  const rowOf = ({ exercises }: Standing): number => rows.get(place(exercises[column].mark!))!;
  const authors = [...new Map(all.map((standing) => [standing.work, standing])).values()].sort(
    (a, b) => rowOf(a) - rowOf(b),
  );
  const answered = authors.filter(({ exercises }) => awaitsMark(exercises[column].grade));
  const blank = authors.filter((each) => !answered.includes(each)).map(({ work }) => work.name);
  const waiting = answered.filter(({ exercises }) => exercises[column].points === undefined).length;
  const others = book.exercises
    .filter(({ kind }) => kind === "written")
    .map((each) =>
      each === exercise ? markup`<b>${each.id}</b> ` : markup`<a href="${each.id}.html">${each.id}</a> `,
    );

  const answers = [
    markup`<h1>${exercise.title}</h1>`,
    markup`<p>Answers: ${answered.length}, of which ${waiting} are still to be marked. Enter marks in ${MARKS_SHEET}, whose rows are in this order.</p>`,
    answered.map((each) => answerSection(each, each.exercises[column], rowOf(each))),
    blank.length > 0 && markup`<h2>No answer was found from</h2><p>${blank.join("; ")}.</p>`,
  ];
  const body = [
    markup`<nav><a href="../report.html">Class report</a> ${others}</nav>`,
    markup`<div class="beside"><main>${answers}</main><aside>${guide(exercise)}</aside></div>`,
  ];
  return page(`${book.title}: marking ${exercise.id}`, body, { showsAttachments: true });
}

function guide({ rubric, points, statement, solution }: Exercise): Content {
  return [
    markup`<h3>Rubric: ${pointsText(points)}</h3>`,
    typeset(rubric.map((item) => `- **${item.points}**: ${item.criterion}`).join("\n")),
    markup`<details open><summary>The question</summary>${typeset(statement)}</details>`,
    solution && markup`<details open><summary>Model answer</summary>${typeset(solution)}</details>`,
  ];
}

function answerSection(
  { work, id }: Standing,
  { exercise, grade, mark, override, points }: ExerciseStanding,
  row: number,
): Content {
  const { answer, attached = [], unplaced = [], place: where } = grade!;
  const score = points === undefined ? "to mark" : `${points} / ${exercise.points}`;
  return markup`<section>${[
    markup`<h2 id="${mark!.student}">${work.name}${id && !work.isGroups && ` (${id})`} <span class="score">${score}</span></h2>`,
    markup`<p class="quiet">Row ${row}${answer !== undefined && `, from ${where}`}</p>`,
    noteList(
      [
        mark!.notice,
        mark!.comment && `Comment: ${mark!.comment}`,
        override && `Overridden: ${override.reason}`,
      ].filter(Boolean),
    ),
    answer && typeset(answer),
    attached.map(linkedExhibit),
    unplaced.length > 0 &&
      markup`<details ${answer === undefined && "open"}><summary>Also handed in, perhaps for this exercise: ${unplaced.map((each) => each.place).join("; ")}</summary>${unplaced.map(linkedExhibit)}</details>`,
  ]}</section>`;
}
