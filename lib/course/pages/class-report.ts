import { barChart } from "../../figures/charts";
import { COLORS } from "../../figures/palette";
import { figureToSvg } from "../../figures/svg";
import type { Figure } from "../../figures/view";
import { type Gradebook, roundPoints, unfinished } from "../gradebook/gradebook";
import { latenessText } from "../gradebook/lateness";
import type { LookAlikes } from "../gradebook/look-alikes";
import { type Standing, absentees, fullMarks } from "../gradebook/standings";
import { commonFailures, outcomeCounts, scoreBands } from "./class-statistics";
import { feedbackFileName } from "./feedback-page";
import { markingFileName } from "./marking-page";
import { type Content, type Html, markup } from "./markup";
import { noteList, page, table } from "./page";

const FAILURES_SHOWN = 12;
const ALIKE_SHOWN = 3;
/** An outcome has the same colour in every report, whichever of the others occur. */
const OUTCOME_COLORS: Record<string, string> = {
  "Full marks": COLORS.blue,
  "Some marks": COLORS.sky,
  "No marks": COLORS.red,
  "Not answered": COLORS.paleGrey,
  "Not marked yet": COLORS.yellow,
};

/** The teacher's page: how the class did, what went wrong most, and which submissions need a look. */
export async function classReport(
  book: Gradebook,
  all: readonly Standing[],
  warnings: readonly string[],
  alike: readonly LookAlikes[],
): Promise<string> {
  const totals = all
    .filter(({ isHeld }) => !isHeld)
    .map(({ total }) => total)
    .sort((a, b) => a - b);
  const median = (totals[Math.floor((totals.length - 1) / 2)] + totals[Math.floor(totals.length / 2)]) / 2;
  const spread = `The median is ${roundPoints(median)} of ${fullMarks(book)} points, and the range ${totals[0]} to ${totals.at(-1)}.`;
  const marking = book.exercises
    .filter(({ kind }) => kind === "written")
    .map((each) => markup` <a href="${markingFileName(each)}">${each.id}</a>`);
  const overrides = all.flatMap((each) =>
    each.overrides.map(({ exercise, score, reason }) => [link(each), exercise, score, reason]),
  );
  const noted = all.filter(({ submission }) => submission.notes.length > 0);
  const absent = absentees(book, all).map(({ name }) => name);
  const students = all.map((each) => [
    link(each),
    each.id,
    [latenessText(each.daysLate), each.penalty > 0 && ` (−${each.penalty})`],
    unfinished(each.submission).join(", "),
    each.unmarked || "",
    each.isHeld ? "held" : each.total,
  ]);
  return page(`${book.title}: class report`, [
    markup`<h1>${book.title}: class report</h1>`,
    markup`<p class="lead">${all.length} ${all.length === 1 ? "student" : "students"}. ${totals.length > 0 && spread}</p>`,
    noteList(warnings),
    marking.length > 0 && markup`<nav><span>Written answers to mark:</span>${marking}</nav>`,
    await picture(totalsChart(book, totals)),
    markup`<h2>What went wrong most</h2>`,
    await failuresSection(all),
    markup`<h2>Exercise by exercise</h2>`,
    await picture(outcomesChart(book, all)),
    noted.length > 0 && [
      markup`<h2>Submissions to look at</h2>`,
      table(
        ["Student", "What was noticed"],
        noted.map((each) => [link(each), each.submission.notes.map((note) => markup`<div>${note}</div>`)]),
        [],
      ),
    ],
    alike.length > 0 && lookAlikesSection(book, alike),
    overrides.length > 0 && [
      markup`<h2>Overrides</h2>`,
      table(["Student", "Exercise", "Score", "Reason"], overrides, ["Score"]),
    ],
    markup`<h2>Students</h2>`,
    table(["Student", "ID", "Late", "Did not finish", "Unmarked", "Total"], students, ["Unmarked", "Total"]),
    absent.length > 0 && markup`<p>Nothing was handed in by: ${absent.join("; ")}.</p>`,
  ]);
}

function lookAlikesSection(book: Gradebook, alike: readonly LookAlikes[]): Content {
  const labels = {
    text: "Nearly the same words",
    code: "Nearly the same code, names apart",
    file: "The same file",
  };
  const rows = alike.map(({ exercise, students, what }) => {
    const shown = students.slice(0, ALIKE_SHOWN).map(({ name, exercises }) => {
      const { answer, code } = exercises[book.exercises.indexOf(exercise)].grade!;
      return markup`<p class="quiet">${name}</p><pre>${what === "code" ? code : answer}</pre>`;
    });
    return [
      what === "code" ? exercise.id : markup`<a href="${markingFileName(exercise)}">${exercise.id}</a>`,
      students.map((each, at) => [at > 0 && "; ", link(each)]),
      what === "file" ? labels.file : markup`<details><summary>${labels[what]}</summary>${shown}</details>`,
    ];
  });
  return [
    markup`<h2>Answers that look alike</h2>`,
    markup`<p>These may be worth a look. Likeness proves nothing: students can follow the same hint, lecture or book. No score depends on it, and no student is told.</p>`,
    table(["Exercise", "Students", "What is alike"], rows, []),
  ];
}

function link(standing: Standing): Html {
  return markup`<a href="feedback/${encodeURIComponent(feedbackFileName(standing))}">${standing.name}</a>`;
}

async function picture(figure: Figure): Promise<Html> {
  const svg = Buffer.from(await figureToSvg(figure)).toString("base64");
  return markup`<img alt="${figure.description}" src="data:image/svg+xml;base64,${svg}" />`;
}

function totalsChart(book: Gradebook, totals: readonly number[]): Figure {
  const bands = scoreBands(totals, fullMarks(book));
  return barChart({
    title: "Total scores",
    xLabel: "Share of the points (%)",
    yLabel: "Students",
    categories: bands.map(({ label }) => label),
    series: { Students: bands.map(({ students }) => students) },
  });
}

async function failuresSection(all: readonly Standing[]): Promise<Content> {
  const failures = commonFailures(all).slice(0, FAILURES_SHOWN);
  if (failures.length === 0) return markup`<p>No answer failed a check.</p>`;
  const chart = barChart({
    title: "The commonest failures",
    xLabel: "Students",
    yLabel: "Failure",
    horizontal: true,
    categories: failures.map(({ exercise, what }) => `${exercise}: ${what}`),
    series: { Students: failures.map(({ students }) => students) },
  });
  const rows = failures.map(({ exercise, what, students, example }) => [
    markup`<b>${exercise}</b><div class="quiet">${what}</div>`,
    example,
    students,
  ]);
  return [await picture(chart), table(["Failure", "The commonest message", "Students"], rows, ["Students"])];
}

function outcomesChart(book: Gradebook, all: readonly Standing[]): Figure {
  const { exercises, series } = outcomeCounts(book, all);
  const chart = barChart({
    title: "Results, with the lowest-scoring exercise first",
    xLabel: "Students",
    yLabel: "Exercise",
    horizontal: true,
    stacked: true,
    categories: exercises,
    series,
  });
  const data = chart.data.map((bars) => ({
    ...bars,
    marker: { color: OUTCOME_COLORS[bars.name as string] },
  }));
  return { ...chart, data };
}
