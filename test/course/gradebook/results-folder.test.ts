import { readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { workbook } from "../../io/workbooks";
import { classroom } from "../../support/classroom";
import { answeredNotebook, rightAnswers } from "../../support/course";
import { CANVAS_EXPORT, PDF, PNG } from "../../support/course-files";
import { writeFiles } from "../../support/write-files";

// Drawing the charts takes most of the time of a small class.
vi.mock("../../../lib/figures/svg", () => ({ figureToSvg: async () => "<svg/>" }));

const ROSTER = "name,id\nA,s1\nB,s2\nC,s3\n";
const CLASS = {
  "roster.csv": ROSTER,
  "class/s1.ipynb": answeredNotebook(rightAnswers("s1")),
  "class/s2.ipynb": answeredNotebook({ double: rightAnswers("s2").double }),
};

async function graded(files = {}, options = {}) {
  const room = classroom({ ...CLASS, ...files });
  return { ...room, ...(await room.grade("class", { roster: "roster.csv", ...options })) };
}

const feedbackOf = ({ result, page }, stem) =>
  page(
    "feedback",
    readdirSync(result("feedback")).find((name) => name.startsWith(stem)),
  );

test("every student has a row for a written exercise, and a mark given before their work came follows them", async () => {
  const { grade, columns, totals, mark, stderr, folder } = await graded();
  expect(columns("written-answers.csv", "Student", "Answer")).toEqual([
    "A: It is so, by Lemma 2.2.",
    "B: (Nothing was handed in for this exercise.)",
    "C: (Nothing was handed in for this exercise.)",
  ]);
  expect(stderr).toContain("count 0 so far: 1.");
  expect(totals()).toEqual(["s1: 5", "s2: 2", "s3: "]);
  mark({ B: "1", C: "3" });
  await grade();
  expect(totals()).toEqual(["s1: 5", "s2: 3", "s3: 3"]);
  writeFiles(folder, { "s3.ipynb": answeredNotebook(rightAnswers("s3")) });
  await grade("s3.ipynb");
  expect(totals().at(-1)).toBe("s3: 8");
  expect(columns("written-answers.csv", "Student", "Notice")).toEqual([
    "A: ",
    "B: ",
    expect.stringMatching(/^C: .*changed/),
  ]);
});

test("a PDF and a photograph wait for a mark, are shown to the marker, and go when the work does", async () => {
  const room = await graded({ "class/s2.pdf": PDF, "class/s2-why.png": PNG });
  const { grade, result, page, columns, folder } = room;
  expect(columns("grades.csv", "Unmarked")).toEqual(["1", "1", ""]);
  expect(columns("written-answers.csv", "Answer")[1]).toBe("(On the marking page: s2-why.png; s2.pdf.)");
  const shown = [...page("marking", "why.html").matchAll(/<(?:img|iframe) [^>]*src="([^"#]+)/g)];
  expect(shown.map(([, address]) => readFileSync(result("marking", address)))).toEqual([
    PNG,
    Buffer.from(PDF),
  ]);
  expect(feedbackOf(room, "s2")).toContain(PNG.toString("base64"));
  expect(page("gradebook.json")).not.toContain('"bytes"');
  rmSync(`${folder}/class/s2.pdf`);
  await grade("class");
  expect(readdirSync(result("attachments"))).toEqual([expect.stringMatching(/\.png$/)]);
});

describe("overrides", () => {
  test("hold through a regrade, a fresh start and the loss of their sheet, and the student sees the reason", async () => {
    const room = await graded();
    const { grade, override, totals, result, page } = room;
    override("S2,triple,1.5,Right idea", "A,total,9,Agreed at the board", "s3,echo,1,Shown in class");
    await grade("class");
    rmSync(result("overrides.csv"));
    await grade("class", { fresh: true });
    expect(totals()).toEqual(["s1: 9", "s2: 3.5", "s3: 1"]);
    expect(feedbackOf(room, "s2")).toContain("Right idea");
    expect(page("overrides.csv")).toContain("S2,triple,1.5,Right idea");
    override();
    await grade();
    expect(totals()).toEqual(["s1: 5", "s2: 2", "s3: "]);
  });

  test("that name nobody, or were made for earlier work, are pointed out", async () => {
    const { grade, override, folder } = await graded();
    override("s2,triple,1,Right idea", "s9,total,1,A slip");
    const { stderr } = await grade();
    expect(stderr).toContain('total for "s9" was not applied');
    expect(stderr).not.toContain("latest work");
    writeFiles(folder, { "class/s2.ipynb": answeredNotebook(rightAnswers("s2")) });
    expect((await grade("class")).stderr).toContain('triple for "s2" was made before their latest work');
  });

  test("with a fault stop the run, and each is named", async () => {
    const { grade, override } = await graded();
    override("s1,double,3,Generous", "s1,tripel,1,Typo", "s1,echo,1,");
    await expect(grade()).rejects.toThrow(
      /overrides.csv: Row 2 .*0 to 2.*\nRow 3 .*one of: double.*\nRow 4 .*reason is missing/,
    );
  });
});

test.each([
  ["a damaged notebook", { "d/astudent_101_9001_a.ipynb": '{"cells": [' }],
  [
    "one of two files",
    { "d/astudent_101_9001_a.ipynb": "{", "d/astudent_101_9002_b.ts": rightAnswers("").double },
  ],
  ["a RAR archive", { "d/astudent_101_9001_a.rar": "Rar!\x1a\x07\0" }],
  ["a notebook printed to PDF", { "d/astudent_101_9001_a.pdf": PDF }],
  ["a link", { "d/astudent_101_link.html": '<html><a href="https://example.edu/a">a</a></html>' }],
])("work that could not be opened (%s) is in no import sheet until a score is set", async (_, files) => {
  const { grade, override, totals, page } = classroom({
    "export.csv": CANVAS_EXPORT,
    "d/astudent_102_9005_a.ipynb": answeredNotebook({}),
    ...files,
  });
  expect((await grade("d", { roster: "export.csv" })).stderr).toMatch(
    /could not be read.*: A, Student \(101\)\./,
  );
  expect(totals()).toEqual(["sa101: ", "sa102: 0", "se103: "]);
  expect(page("canvas.csv")).not.toContain("101");
  override("101,total,0,Nothing readable came");
  await grade();
  expect(page("canvas.csv")).toContain("101,Group 1,0");
});

test("a late policy is remembered, can be waived for one student, and can be dropped", async () => {
  const room = classroom({
    "d/astudent_LATE_101_9001_a.ipynb": answeredNotebook(rightAnswers("101")),
    "d/bstudent_LATE_102_9002_a.ipynb": answeredNotebook({ echo: rightAnswers("102").echo }),
    "d/cstudent_103_9003_a.ipynb": answeredNotebook(rightAnswers("103")),
  });
  const { grade, override, totals } = room;
  expect((await grade("d", { latePenalty: "20%/day" })).stderr).toContain("lose one day's penalty");
  expect(totals()).toEqual(["101: 3", "102: 0", "103: 5"]);
  expect(feedbackOf(room, "astudent")).toContain("which cost 2 of the points");
  override("101,late,2,Two days", "102,late,0,Was ill");
  await grade("d");
  expect(totals()).toEqual(["101: 1", "102: 1", "103: 5"]);
  await grade([], { latePenalty: "none" });
  expect(totals()).toEqual(["101: 5", "102: 1", "103: 5"]);
});

test("marks count from a workbook, whose old rows undo nothing, and which may not contradict a new mark", async () => {
  const { grade, mark, markedRows, result, totals } = await graded();
  const save = (rows) =>
    writeFileSync(result("written-answers.xlsx"), workbook({ Notes: [["mine"]], Marks: rows }));
  const rows = markedRows({ A: 2.5 });
  save(rows);
  await grade();
  expect(totals().slice(0, 2)).toEqual(["s1: 7.5", "s2: 2"]);
  mark({ A: "4", B: "1" });
  await grade();
  await grade();
  expect(totals().slice(0, 2)).toEqual(["s1: 9", "s2: 3"]);
  save(rows.with(1, rows[1].with(3, 5)));
  mark({ A: "3" });
  await expect(grade()).rejects.toThrow(/A has 5 for why here, and 3 in written-answers.csv/);
});

test("a code page is asked for, and then serves the roster, the answers and later runs", async () => {
  const cyrillic = (text) =>
    Buffer.from([...text].map((each) => each.charCodeAt(0) - (each > "z" ? 0x350 : 0)));
  const { grade, columns } = classroom({
    "roster.csv": cyrillic("name,id\nСтудент,s1\n"),
    "s1/why.txt": cyrillic("Очевидно"),
  });
  await expect(grade("s1", { roster: "roster.csv" })).rejects.toThrow(/Студент.*windows-1251/s);
  await grade("s1", { roster: "roster.csv", encoding: "windows-1251" });
  await grade("s1");
  expect(columns("written-answers.csv", "Student", "Answer")).toEqual(["Студент: Очевидно"]);
});

test("two students' files of one name do not replace each other silently", async () => {
  const { grade } = classroom({
    "a/work.ipynb": CLASS["class/s1.ipynb"],
    "b/work.ipynb": CLASS["class/s2.ipynb"],
  });
  await grade("a/work.ipynb");
  expect((await grade("a/work.ipynb")).stderr).not.toContain("replaced");
  expect((await grade("b/work.ipynb")).stderr).toContain("is replaced: work.");
});

test("proofs that are nearly the same are shown to the teacher, and to no student", async () => {
  const why = Array.from({ length: 60 }, (_, at) => `word${at}`).join(" ");
  const room = await graded({
    "class/s1.ipynb": answeredNotebook({ why }),
    "class/s2.ipynb": answeredNotebook({ why: `Clearly ${why}` }),
  });
  expect(room.page("report.html")).toMatch(/look alike.*proves nothing.*>A<\/a>; <a[^>]*>B<\/a>/s);
  expect(feedbackOf(room, "s1")).not.toMatch(/alike|Clearly/);
});
