import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { JSDOM } from "jsdom";
import { expect, onTestFinished, test } from "vitest";
import { builtInExercises, findExercise, knownExercises } from "../../lib/course/exercise/load";
import { stubFile } from "../../lib/course/exercise/stub-file";
import { writeCsv } from "../../lib/io/csv";
import { PACKAGE_ROOT } from "../../lib/package-root";
import { classroom, rowsOf } from "../support/classroom";
import { answeredNotebook, rightAnswers } from "../support/course";
import { CANVAS_EXPORT, MOODLE_WORKSHEET, zipOf } from "../support/course-files";
import { writeFiles } from "../support/write-files";
import { MCIP, mcip, scratchFolder } from "../support/mcip";

function start(args, cwd) {
  const child = spawn(process.execPath, [MCIP, ...args], { cwd });
  onTestFinished(() => child.kill());
  let printed = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (printed += text));
  return {
    child,
    prints: (text) => expect.poll(() => printed, { timeout: 120_000, interval: 5 }).toContain(text),
  };
}

test("mcip grade --json gives solutions/ full marks, the stubs and notebooks none, and writes nothing", () => {
  const cwd = scratchFolder();
  const paths = ["solutions", "exercises", "notebooks"].map((name) => join(PACKAGE_ROOT, name));
  const { stdout, status } = mcip(["grade", ...paths, "--json"], { cwd });
  const [solutions, ...untouched] = JSON.parse(stdout).submissions;
  const most = (exercises) =>
    exercises.reduce((sum, { kind, points }) => sum + (kind === "written" ? 0 : points), 0);
  // solutions/ holds the retired exercises too.
  const maxScore = most(knownExercises());
  expect(status).toBe(0);
  expect(solutions).toMatchObject({ name: "solutions", score: maxScore, maxScore, notes: [] });
  expect(solutions.exercises.map(({ id, status }) => [id, status]).sort()).toEqual(
    knownExercises()
      .map(({ id, kind }) => [id, kind === "written" ? "written" : "passed"])
      .sort(),
  );
  expect(untouched).toMatchObject([{ name: "exercises" }, { name: "notebooks" }]);
  for (const submission of untouched) {
    expect(submission).toMatchObject({ score: 0, maxScore: most(builtInExercises()) });
    expect(submission.exercises.filter(({ status }) => status !== "todo")).toEqual([]);
  }
  expect(readdirSync(cwd)).toEqual([]);
});

test("mcip grade takes a Canvas download to an import sheet, and marks survive a late download and a regrade", async () => {
  const { grade, result } = classroom({
    "canvas.csv": Buffer.from(CANVAS_EXPORT, "latin1"),
    "class.zip": zipOf({
      "astudent_101_9001_work.zip": zipOf({ "hw1/a.ipynb": answeredNotebook(rightAnswers("sa101")) }),
      "astudent_102_9002_a.ipynb": answeredNotebook(rightAnswers("sa101")),
      "éstudent_103_9003_a.ipynb": '{"cells": [',
    }),
    "late.zip": zipOf({ "éstudent_LATE_103_9050_a-1.ipynb": answeredNotebook(rightAnswers("00125")) }),
  });
  const imported = () =>
    rowsOf(result("canvas.csv"))
      .slice(2)
      .map(([, id, , points]) => `${id}: ${points}`)
      .sort();

  const first = await grade("class.zip", { roster: "canvas.csv" });
  expect(first.stdout).toMatch(/É, Student \(103\) +0\/5\n +a.ipynb was not read/);
  expect(first.stderr).toContain("3/3");
  expect(first.stderr).toContain("canvas.csv was read as Windows-1252");
  expect(first.stderr).toContain(
    'The student id "sa101" is in the work of A, Student (101) and A, Student (102).',
  );
  expect(imported()).toEqual(["101: 25", "102: 20"]);

  const [header, ...rows] = rowsOf(result("written-answers.csv"));
  expect(rows.map(([, student]) => student)).toEqual(["A, Student", "A, Student", "É, Student"]);
  const marked = rows
    .slice(0, 2)
    .map((row) => row.with(header.indexOf("Mark"), "2,5").with(header.indexOf("Comment"), "Très bien"));
  writeFileSync(
    result("written-answers.csv"),
    Buffer.from(writeCsv([header, ...marked], { delimiter: ";" }), "latin1"),
  );
  writeFileSync(result("grades.csv"), "my own sums");
  const { stderr } = await grade("late.zip");
  expect(stderr).toContain("written-answers.csv was read as Windows-1252");
  expect(readFileSync(result(/grades-edited-\w+\.csv/.exec(stderr)[0]), "utf8")).toBe("my own sums");
  expect(imported()).toEqual(["101: 37.5", "102: 32.5", "103: 25"]);
  expect(rowsOf(result("grades.csv"))[3].slice(0, 8)).toEqual([
    "É, Student",
    "se103",
    "5",
    "10",
    "5",
    "0",
    "1",
    "late",
  ]);

  rmSync(result("written-answers.csv"));
  await grade("class.zip", { fresh: true });
  expect(imported()).toEqual(["101: 37.5", "102: 32.5"]);
  expect(readFileSync(result("feedback", "astudent-101.html"), "utf8")).toContain("Très bien");
});

test("e-mailed work and a corrected id survive a regrade of the download, and a new upload replaces them", async () => {
  const { grade, result } = classroom({
    "canvas.csv": CANVAS_EXPORT,
    "class/astudent_101_9001_a.ipynb": answeredNotebook(rightAnswers("mistyped")),
    "class/astudent_102_9002_a.ipynb": answeredNotebook({ echo: rightAnswers("sa102").echo }),
    "sa102.ipynb": answeredNotebook(rightAnswers("sa102")),
    "late/astudent_101_9003_a.ipynb": answeredNotebook(rightAnswers("sa101")),
    "late/astudent_102_9004_a.ipynb": answeredNotebook({ double: rightAnswers("sa102").double }),
  });
  const totals = () =>
    rowsOf(result("grades.csv"))
      .slice(1)
      .map(([, id, total]) => `${id}: ${total}`);
  await grade("class", { roster: "canvas.csv" });
  expect(totals()).toEqual(["sa101: 4", "sa102: 1", "se103: "]);
  await grade("class/astudent_101_9001_a.ipynb", { student: "mistyped" });
  await grade("sa102.ipynb");

  const { stderr } = await grade("class");
  expect(totals()).toEqual(["sa101: 5", "sa102: 5", "se103: "]);
  expect(stderr).toContain("sa102 (autograded: 5), counts in place of astudent (autograded: 1)");
  expect(stderr).not.toContain("is in the work of");
  await grade("late");
  expect(totals()).toEqual(["sa101: 5", "sa102: 2", "se103: "]);
});

test("mcip grade without the teacher's folder says that a download got no hidden cases, and what is left to write", () => {
  const { name, text } = stubFile(builtInExercises().find(({ kind }) => kind === "written"));
  const folder = "Student A_7_assignsubmission_file";
  const cwd = writeFiles(scratchFolder(), {
    [`${folder}/${name}`]: text,
    [`${folder}/a.ts`]: stubFile(builtInExercises()[0]).text,
  });
  const { stdout, stderr } = mcip(["grade", folder], { cwd });
  expect(stderr).toContain("No hidden cases were run");
  expect(stdout).toContain(`Still to write: ${name.slice(3, -3)}`);
});

test("mcip grade fills in Moodle's worksheet, and names and output stay text in every page and sheet", async () => {
  const hostile = '=HYPERLINK("x")<img src=x onerror=alert(1)>';
  const answers = {
    ...rightAnswers(hostile),
    double:
      'function double() { console.log("<script>alert(1)</script>\\x1b[2J"); throw new Error("</pre><img src=x>"); }',
    why: "@SUM(1) </pre><script>alert(1)</script>",
  };
  const { grade, result } = classroom({
    "sheet.csv": MOODLE_WORKSHEET,
    "class.zip": zipOf({
      "Student A_8_assignsubmission_file/a.ipynb": answeredNotebook(rightAnswers("a8")),
      [`${hostile}\x1b[2J_99_assignsubmission_file/<b>.ipynb`]: answeredNotebook(answers),
      "Student B_9_assignsubmission_file/../../../escaped.ts": "1",
    }),
  });
  const { stdout, stderr } = await grade("class.zip", { roster: "sheet.csv" });
  expect(stdout).toMatch(/Student B \(9\).*\n.*points outside its zip/);
  expect(stdout).toMatch(/\(99\).*did not finish: double/);
  expect(stdout + stderr).not.toContain("\x1b");
  expect(
    rowsOf(result("moodle.csv"))
      .map((row) => [row[0], row[4]])
      .slice(1),
  ).toEqual([["Teilnehmer/in8", "50,00"]]);
  for (const sheet of ["grades.csv", "written-answers.csv"]) {
    expect(
      rowsOf(result(sheet))
        .flat()
        .filter((cell) => /^[=+@-]/.test(cell)),
    ).toEqual([]);
  }
  const report = new JSDOM(readFileSync(result("report.html"))).window.document;
  const link = [...report.querySelectorAll("a")].find((a) => a.textContent.startsWith(hostile));
  const feedback = new JSDOM(readFileSync(result(decodeURIComponent(link.href)))).window.document;
  expect(feedback.body.textContent).toContain(answers.why);
  expect(feedback.body.textContent).toContain("<script>alert(1)</script>");
  expect(feedback.querySelectorAll("script, img")).toHaveLength(0);
  expect(report.querySelectorAll("script, img:not([src^='data:image/svg'])")).toHaveLength(0);
  expect(report.querySelectorAll("img")).toHaveLength(3);
});

test("mcip grade leaves the gradebook as it was when it is killed, or when a mark cannot be read", async () => {
  const looping = { double: "function double() { for (;;) {} }" };
  const others = Object.fromEntries(
    Array.from({ length: 60 }, (_, at) => [`class/s${at}.ipynb`, answeredNotebook(looping)]),
  );
  const {
    folder: cwd,
    grade,
    result,
  } = classroom({ "s1.ipynb": answeredNotebook(rightAnswers("s1")), ...others });
  const contents = () =>
    readdirSync(result(), { recursive: true }).map(
      (name) => !name.includes(".") || readFileSync(result(name), "utf8"),
    );
  await grade("s1.ipynb");
  const before = contents();

  const { child, prints } = start(["grade", "class", "--each", "--assignment", "hw1"], cwd);
  await prints("6/60");
  child.kill("SIGKILL");
  await once(child, "exit");
  expect(contents()).toEqual(before);

  writeFileSync(
    result("written-answers.csv"),
    writeCsv(rowsOf(result("written-answers.csv")).map((row, at) => (at ? row.with(3, "good") : row))),
  );
  const spoilt = contents();
  expect(mcip(["grade", "--assignment", "hw1"], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/written-answers.csv: Row 2 \(s1, why\): the mark is "good"/),
  });
  expect(contents()).toEqual(spoilt);
});

test("mcip grade --out without an assignment counts a retired exercise that the work holds", () => {
  const greedy = findExercise("greedy");
  const cwd = writeFiles(scratchFolder(), {
    "a.ts": stubFile(greedy).text.replace(greedy.stub, () => greedy.solution),
  });
  mcip(["grade", "a.ts", "--out", "results"], { cwd });
  expect(rowsOf(join(cwd, "results", "grades.csv"))[1][2]).toBe(String(greedy.points));
});

test("mcip grade --out does not replace a file that it did not write", () => {
  const cwd = writeFiles(scratchFolder(), { "grades.csv": "mine", "a.ts": "" });
  expect(mcip(["grade", "a.ts", "--out", "."], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("grades.csv was not written by mcip"),
  });
  expect(readdirSync(cwd).sort()).toEqual(["a.ts", "grades.csv"]);
  expect(readFileSync(join(cwd, "grades.csv"), "utf8")).toBe("mine");
});

test("mcip grade --watch grades again when an editor replaces the file", async () => {
  const exercise = builtInExercises().find(({ kind }) => kind === "implement");
  const { text } = stubFile(exercise);
  const cwd = writeFiles(scratchFolder(), {
    "a.ts": text,
    draft: text.replace(exercise.stub, () => exercise.solution),
  });
  const { prints } = start(["grade", "--watch", "a.ts"], cwd);
  await prints("to do");
  renameSync(join(cwd, "draft"), join(cwd, "a.ts"));
  await prints(`passed, ${exercise.points}/${exercise.points}`);
});

test("mcip grade does not run the checks in a folder that a student sent", () => {
  const assignment = { format: "mcip-assignment", version: 1, title: "T", exercises: [], courseSeed: "s" };
  const cwd = writeFiles(scratchFolder(), {
    "assignment.json": JSON.stringify(assignment),
    "checks/a.ts": '// BEGIN CHECKS\nrequire("node:fs").writeFileSync("ran", "");',
  });
  expect(mcip(["grade", "."], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("has checks of its own"),
  });
  expect(existsSync(join(cwd, "ran"))).toBe(false);
});

test.each([
  [[], /Name what to grade/],
  [["nothing"], /There is no file or folder nothing/],
  [[".", "--assignment", "."], /has no teacher.json/],
  [[".", "--assignment", "newer"], /teacher.json: It has version 2, but this mcip reads version 1/],
])("mcip grade %j exits with 2 and says %s", (args, message) => {
  const cwd = writeFiles(scratchFolder(), {
    "newer/teacher.json": '{"format": "mcip-teacher", "version": 2}',
  });
  expect(mcip(["grade", ...args], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});
