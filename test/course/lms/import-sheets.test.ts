import { expect, test } from "vitest";
import { readRoster } from "../../../lib/course/gradebook/roster";
import { canvasSheet } from "../../../lib/course/lms/canvas-sheet";
import { moodleSheet } from "../../../lib/course/lms/moodle-sheet";
import { standings } from "../../../lib/course/gradebook/standings";
import { CANVAS_EXPORT, MOODLE_WORKSHEET } from "../../support/course-files";

function gradebook(roster, ...senders) {
  const submissions = senders.map(([name, lms, lmsId, score]) => ({
    key: `${name}${lmsId}`,
    name,
    lms,
    lmsId,
    exercises: [{ id: "x", score }],
  }));
  return {
    title: "Homework 1",
    exercises: [{ id: "x", points: 8 }],
    submissions,
    marks: [],
    roster: roster && readRoster(roster),
  };
}

const canvas = (book) => canvasSheet(book, standings(book));

test("canvasSheet writes the export's own column, scaled to its points, and no other", () => {
  const { text, warnings } = canvas(
    gradebook(CANVAS_EXPORT, ["astudent", "canvas", "102", 3], ["se103", undefined, undefined, 8]),
  );
  expect(text.split("\r\n")).toEqual([
    "Student,ID,Section,Homework 1 (71)",
    "Points Possible,,,50",
    '"A, Student",102,Group 2,18.75',
    '"É, Student",103,Group 1,50',
    "",
  ]);
  expect(warnings).toEqual(["Canvas grades this out of 50, so the 8 points are scaled to that."]);
});

test("canvasSheet needs no export for a Canvas download, and names whoever it cannot place", () => {
  const { text, warnings } = canvas(
    gradebook(undefined, ["astudent", "canvas", "101", 3], ["anon_a1B2c", "canvas", "anon_a1B2c", 1]),
  );
  expect(text).toBe("Student,ID,Section,Homework 1\r\nPoints Possible,,,8\r\nastudent,101,,3\r\n");
  expect(warnings).toEqual([
    "Importing canvas.csv makes the assignment worth 8 points in Canvas.",
    "anon_a1B2c has no Canvas id and is not in canvas.csv.",
  ]);
});

test("canvasSheet warns of a title that Canvas lacks, and holds the later of two submissions", () => {
  const book = {
    ...gradebook(CANVAS_EXPORT, ["astudent", "canvas", "101", 3], ["sa101", undefined, undefined, 5]),
    title: "hw1",
  };
  expect(canvas(book).text).toMatch(/hw1\r\n.*\r\n"A, Student",101,Group 1,5\r\n$/);
  expect(canvas(book).warnings).toEqual([
    expect.stringContaining('no assignment "hw1"'),
    expect.stringContaining("worth 8 points"),
  ]);
});

function canvasWith(title, headings, points) {
  const roster = `Student,ID,Section,${headings}\nPoints Possible,,,${points}\nA,101,1,,\n`;
  return canvas({ ...gradebook(roster, ["a", "canvas", "101", 4]), title });
}

test("canvasSheet does not take a number in the title for Canvas's id", () => {
  expect(canvasWith("Sheet (2)", "Sheet (70),Sheet (2) (71)", "5,8").text).toContain(
    "Section,Sheet (2) (71)\r",
  );
});

test("canvasSheet matches a title whatever its case and its kind of space", () => {
  expect(canvasWith("sheet 2", "Sheet\u00a02 (70)", "8").warnings).toEqual([]);
});

test("canvasSheet warns of two assignments with one title, and a whole heading picks one", () => {
  expect(canvasWith("Sheet", "Sheet (70),Sheet (71)", "8,8").warnings).toEqual([
    expect.stringContaining("Sheet (70) and Sheet (71)"),
  ]);
  expect(canvasWith("Sheet (71)", "Sheet (70),Sheet (71)", "8,8")).toEqual({
    text: expect.stringContaining("Section,Sheet (71)\r"),
    warnings: [],
  });
});

test("canvasSheet heads the column so that Canvas does not take it for its own Final Score", () => {
  expect(canvasWith("Final Score essay", "Final Score essay (70),Final Score", "8,")).toEqual({
    text: expect.stringContaining("Section,final score essay (70)\r"),
    warnings: [expect.stringContaining("Canvas would drop")],
  });
});

test.each(["1,000.00", "1.000,00", "1\u00a0000,00"])("canvasSheet scales to a total of %s", (total) => {
  expect(canvasWith("Sheet", "Sheet (70)", `"${total}"`).text).toContain(
    "Points Possible,,,1000\r\nA,101,1,500\r",
  );
});

test("moodleSheet fills in the grade as the site writes numbers, and changes no other cell", () => {
  const book = gradebook(
    MOODLE_WORKSHEET,
    ["Student A", "moodle", "7", 3],
    ["Student A", "moodle", "8", 8],
    ["Student C", "moodle", "70", 1],
  );
  const { text, warnings } = moodleSheet(book, standings(book));
  const [seven, eight] = book.roster.students.map(({ cells }) => cells);
  expect(readRoster(text)).toMatchObject({
    header: book.roster.header,
    students: [{ cells: seven.with(4, "37,50") }, { cells: eight.with(4, "100,00") }],
  });
  expect(warnings).toContain("Student C is not on the Moodle worksheet and is not in moodle.csv.");
});
