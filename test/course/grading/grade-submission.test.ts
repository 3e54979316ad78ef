import { describe, expect, test } from "vitest";
import { stubFile } from "../../../lib/course/exercise/stub-file";
import { gradeSubmission } from "../../../lib/course/grading/grade-submission";
import {
  COURSE_SEED,
  DOUBLE,
  ECHO,
  EXERCISES,
  WHY,
  answeredCells,
  answeredNotebook,
  newCell,
  notebookOf,
  rightAnswers,
} from "../../support/course";

const RIGHT = rightAnswers("s1");
const FULL = { double: 2, triple: 2, echo: 1, why: 0 };

async function grade(contents, { ids = ["s1"], ...course } = {}) {
  const files = Object.entries(contents).map(([path, content]) => ({
    path,
    size: content.length,
    read: async () => Buffer.from(content),
  }));
  const submission = { key: "k", name: "A", late: false, files };
  const result = await gradeSubmission(
    submission,
    { exercises: EXERCISES, courseSeed: COURSE_SEED, secretSeed: "secret", ...course },
    ids,
  );
  const byId = Object.fromEntries(result.exercises.map((each) => [each.id, each]));
  return {
    ...result,
    ...byId,
    scores: Object.fromEntries(result.exercises.map(({ id, score }) => [id, score])),
  };
}

const gradeCells = (cells) => grade({ "a.ipynb": notebookOf(cells) });
const gradeAnswers = (answers, options) =>
  grade({ "a.ipynb": answeredNotebook({ ...RIGHT, ...answers }) }, options);

describe("the ways in which other graders fail their users", () => {
  test("a memory-eating loop fails its exercise with the reason, and the later ones are really graded", async () => {
    const result = await gradeAnswers({
      double: "function double(n) { const heap = []; for (;;) heap.push(new Array(1e6).fill(n)); }",
      triple: "function triple(n) { return n < 3 ? 3 * n : 0; }",
    });
    expect(result.scores).toEqual({ ...FULL, double: 0, triple: 1 });
    expect(result.double.checks[0].failure.cause).toBe("memory");
    expect(result.double.feedback).toMatch(/memory/);
  });

  test("an endless loop loses its own exercise only, and that one is named", async () => {
    const result = await gradeAnswers({ double: "function double(n) { for (;;) {} }" });
    expect(result.scores).toEqual({ ...FULL, double: 0 });
    expect(result.double).toMatchObject({ status: "error", checks: [{ failure: { cause: "steps" } }, {}] });
  });

  test("a copied answer cell is graded as Run All would leave it, and the doubt is reported", async () => {
    const cells = answeredCells({ ...RIGHT, double: "function double(n) { return 0; }" });
    const result = await gradeCells(cells.toSpliced(2, 0, { ...cells[1], id: "copy", source: RIGHT.double }));
    expect(result.scores).toEqual(FULL);
    expect(result.notes).toEqual([
      "double: The answer in a.ipynb, cell 3 was graded, but there is a different one in a.ipynb, cell 2.",
    ]);
  });

  test("an answer cell that was turned into Markdown is still graded", async () => {
    const cells = answeredCells(RIGHT);
    const result = await gradeCells(cells.with(1, { ...newCell(RIGHT.double, "markdown"), id: cells[1].id }));
    expect(result).toMatchObject({ scores: FULL, notes: [] });
  });

  test("answers typed into inserted cells are found by what they define, or by where they stand", async () => {
    const cells = answeredCells({ triple: RIGHT.triple, echo: RIGHT.echo });
    const result = await gradeCells(
      cells.toSpliced(11, 0, newCell("My proof.", "markdown")).toSpliced(2, 0, newCell(RIGHT.double)),
    );
    expect(result.scores).toEqual(FULL);
    expect(result.why.answer).toBe("My proof.");
    expect(result.notes).toEqual([
      expect.stringMatching(/^double: .*cell 3, which is not/),
      expect.stringMatching(/^why: /),
    ]);
  });

  test("a deleted answer cell is reported, and the other exercises are graded", async () => {
    const result = await gradeCells(answeredCells(RIGHT).toSpliced(1, 1));
    expect(result.scores).toEqual({ ...FULL, double: 0 });
    expect(result.notes).toEqual([
      "double: a.ipynb has lost the answer cell, and no other cell defines double.",
    ]);
  });

  test("a notebook that has lost every id and all metadata is graded, the written answer too", async () => {
    const result = await gradeCells(
      answeredCells(RIGHT).map(({ source, cell_type }) => newCell(source, cell_type)),
    );
    expect(result).toMatchObject({ scores: FULL, why: { answer: RIGHT.why } });
  });

  test.each(["Untitled (3).ipynb", "homework.json", "a.ipynb.txt", "homework"])(
    "a notebook renamed to %j is recognised",
    async (name) => {
      expect(await grade({ [name]: answeredNotebook(RIGHT) })).toMatchObject({ scores: FULL, notes: [] });
    },
  );

  test.each([
    ["a byte-order mark", (text) => `\uFEFF${text}`],
    ["UTF-16", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["Windows-1252", (text) => Buffer.from(text, "latin1")],
    ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ])("a notebook and a .ts file saved with %s are read", async (_, save) => {
    const notebook = answeredNotebook({ ...RIGHT, double: undefined, why: "Déjà vu" });
    const file = stubFile(DOUBLE).text.replace(DOUBLE.stub, 'export const double = (n) => "éé".length * n;');
    expect(await grade({ "a.ipynb": save(notebook), "a.ts": save(file) })).toMatchObject({
      scores: FULL,
      notes: [],
      why: { answer: "Déjà vu" },
    });
  });

  test("a printing loop is capped, with a note", async () => {
    const result = await gradeAnswers({
      double: 'function double(n) { for (let i = 0; i < 1e4; i++) console.log("line", i); return 2 * n; }',
    });
    expect(result.scores).toEqual(FULL);
    expect(result.double.output.length).toBeLessThan(5000);
    expect(result.double.output).toMatch(/cut|left out|more/i);
  });
});

test("a syntax error in one cell costs that cell's exercise alone", async () => {
  const cells = answeredCells({ ...RIGHT, double: "function double(n) { return 2 * ; " });
  const result = await gradeCells([newCell("const = oops("), ...cells]);
  expect(result.scores).toEqual({ ...FULL, double: 0 });
  expect(result.double.checks[0].failure.cause).toBe("syntax");
});

test("a corrupt notebook is named, and the student's other files are graded", async () => {
  const result = await grade({ "a.ipynb": answeredNotebook(RIGHT).slice(0, 900), "b.ts": RIGHT.triple });
  expect(result.score).toBe(2);
  expect(result.notes).toEqual([expect.stringMatching(/^a.ipynb was not read.*JSON/)]);
});

test("an answer may use the student's helper cells and helper files", async () => {
  const cells = answeredCells({
    ...RIGHT,
    double: "const double = (n) => times(2, n);",
    triple: "const triple = (n) => THREE * n;",
  });
  const notebook = notebookOf([
    newCell('import { THREE } from "./mine";\nconst times = (a, b) => a * b;'),
    ...cells,
  ]);
  expect((await grade({ "a.ipynb": notebook, "mine.ts": "export const THREE = 3;" })).scores).toEqual(FULL);
});

test("an untouched hand-out earns nothing and is said to be unanswered, beside another chapter that uses the same names", async () => {
  const stubs = Object.fromEntries(EXERCISES.map(stubFile).map(({ name, text }) => [name, text]));
  const result = await grade({
    "a.ipynb": answeredNotebook({}),
    "other.ipynb": notebookOf([{ ...newCell(""), id: "other-answer" }, newCell(RIGHT.double)]),
    ...stubs,
  });
  expect(result).toMatchObject({
    score: 0,
    maxScore: 5,
    notes: [expect.stringMatching(/^Nothing is answered/), "Handed in, but not used: other.ipynb."],
  });
  expect(result.exercises.map(({ status }) => status)).toEqual(["todo", "todo", "todo", "todo"]);
});

test("an answer in a notebook of the student's own is found, and the doubt is reported", async () => {
  const result = await grade({
    "a.ipynb": answeredNotebook({}),
    "Untitled.ipynb": notebookOf([newCell(RIGHT.double)]),
  });
  expect(result).toMatchObject({ score: 2, notes: [expect.stringContaining("Untitled.ipynb, cell 1")] });
});

test("a stub with only the id filled in shows that student's instance", async () => {
  const stub = answeredNotebook({ echo: ECHO.stub.replace('""', '"s1"') });
  const { echo } = await grade({ "a.ipynb": stub }, { ids: null });
  expect(echo).toMatchObject({ status: "todo", instance: (await gradeAnswers({})).echo.instance });
});

test("nonsense in a cell's metadata does no harm, and a notebook of endless cells is refused", async () => {
  const odd = [{ mcip: { exercise: { toString: 1 } }, nbgrader: 7 }, { mcip: null }].map((metadata) => ({
    ...newCell(""),
    metadata,
  }));
  expect((await gradeCells([...odd, ...answeredCells(RIGHT)])).scores).toEqual(FULL);
  expect((await gradeCells(Array(5001).fill(newCell("")))).notes).toEqual([
    expect.stringContaining("over 5000 cells"),
  ]);
});

test("a written answer is taken from its Markdown file, without the question", async () => {
  const result = await grade({ "why.md": stubFile(WHY).text.replace(WHY.stub, "Mine.") });
  expect(result.why).toMatchObject({ status: "written", answer: "Mine." });
});

test("a submission with no answer in it says what it held", async () => {
  expect((await grade({ "essay.pdf": "%PDF-1.7" })).notes).toEqual([
    "None of the exercises was found in: essay.pdf.",
    expect.stringMatching(/^Shown to the marker.*essay.pdf/),
  ]);
});

test("a classmate's file fails the own instance, whether or not the id in it was changed", async () => {
  const copied = await gradeAnswers({}, { ids: ["s2"] });
  expect(copied.scores).toEqual({ ...FULL, echo: 0 });
  expect(copied.notes).toEqual([expect.stringContaining('the student id "s1", but came from "s2"')]);
  expect((await gradeAnswers({ echo: RIGHT.echo.replace("s1", "s2") }, { ids: ["s2"] })).scores.echo).toBe(0);
});

test("any of the sender's ids may be the one that they typed", async () => {
  expect(await gradeAnswers({}, { ids: ["s1@example.edu", "s1"] })).toMatchObject({
    scores: FULL,
    notes: [],
  });
});

test.each([
  [["s1"], 1],
  [["s2"], 0],
  [["s1@other.edu", "s1"], 0],
])(
  "the typed id s1@example.edu, from a sender known as %j, earns %i on the own instance",
  async (ids, points) => {
    expect((await gradeAnswers(rightAnswers("s1@example.edu"), { ids })).scores.echo).toBe(points);
  },
);

test("an answer that has learnt the visible cases by heart loses marks only under the secret seed", async () => {
  const printing = "function double(n) { console.log(n); return 2 * n; }";
  const seen = (await gradeAnswers({ double: printing }, { secretSeed: undefined })).double.output
    .trim()
    .split(/\s+/);
  const double = `function double(n) { return [${seen}].includes(n) ? 2 * n : 0; }`;
  expect((await gradeAnswers({ double }, { secretSeed: undefined })).scores.double).toBe(2);
  expect((await gradeAnswers({ double })).scores.double).toBe(1);
});

test("the same submission gets the same grade and feedback every time", async () => {
  const answers = { double: "const double = (n) => (Math.random() < 0.5 ? 2 * n : Date.now());" };
  expect(await gradeAnswers(answers)).toEqual(await gradeAnswers(answers));
});
