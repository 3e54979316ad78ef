import { expect, test } from "vitest";
import { handoutNotebooks } from "../../../lib/course/assignment/handout-notebooks";
import { notebookFiles } from "../../../lib/course/assignment/starter-files";
import { builtInExercises, findExercise } from "../../../lib/course/exercise/load";
import { NOTEBOOK_METADATA } from "../../../lib/jupyter/kernel-spec";
import { parseNotebook } from "../../../lib/notebook/format";
import {
  DOUBLE,
  ECHO,
  EXERCISES,
  TRIPLE,
  WHY,
  answeredCells,
  newCell,
  notebookOf,
} from "../../support/course";

const stale = [{ output_type: "stream", name: "stdout", text: "the practice instance" }];
const cells = answeredCells({}, [DOUBLE, TRIPLE, ECHO]).map((cell) =>
  cell.cell_type === "code" ? { ...cell, outputs: stale } : cell,
);
const SHIPPED = new Map([
  ["01-problem.ipynb", notebookOf([])],
  [
    "03-bounds.ipynb",
    notebookOf([...cells, newCell("[Back](01-problem.ipynb), [on](04-related.ipynb#top).", "markdown")]),
  ],
  ["04-related.ipynb", notebookOf([])],
  ["data/a.csv", "1"],
]);

test("handoutNotebooks keeps the chosen chapters and exercises, and drops stale outputs and dead links", () => {
  const files = handoutNotebooks(SHIPPED, [DOUBLE, ECHO, WHY], [1]);
  expect([...files.keys()].sort()).toEqual(["01-problem.ipynb", "03-bounds.ipynb", "data/a.csv"]);
  const kept = parseNotebook(files.get("03-bounds.ipynb")).cells;
  expect(kept.map(({ id }) => id).filter((id) => id?.endsWith("-answer"))).toEqual([
    "double-answer",
    "echo-answer",
    "why-answer",
  ]);
  expect(kept.flatMap(({ outputs }) => outputs ?? [])).toEqual([]);
  expect(kept[6].source).toBe("[Back](01-problem.ipynb), on.");
});

test("handoutNotebooks puts a teacher's own exercise just above its chapter's summary", () => {
  const { cells } = parseNotebook(
    handoutNotebooks(notebookFiles(), [DOUBLE], []).get("03-bounds-and-greedy.ipynb"),
  );
  expect(cells[cells.findIndex(({ id }) => id === "double-check") + 1].source).toMatch(/^## Summary/);
});

test("handoutNotebooks gives an exercise of a new chapter a notebook on the kit's kernel", () => {
  const notebook = parseNotebook(
    handoutNotebooks(SHIPPED, [{ ...DOUBLE, chapter: 12 }], []).get("12-exercises.ipynb"),
  );
  expect(notebook.metadata.kernelspec).toEqual(NOTEBOOK_METADATA.kernelspec);
  expect(notebook.cells).toHaveLength(3);
});

test("a hand-out's cells follow nbgrader's metadata schema 3 and its validator's rules", () => {
  const { cells } = parseNotebook(handoutNotebooks(new Map(), EXERCISES, []).get("03-exercises.ipynb"));
  for (const { cell_type, metadata } of cells) {
    const flag = expect.any(Boolean);
    const { grade, solution } = metadata.nbgrader;
    const required = {
      schema_version: 3,
      grade: flag,
      solution: flag,
      locked: flag,
      grade_id: expect.stringMatching(/^[\w-]+$/),
    };
    expect(metadata.nbgrader).toEqual(grade ? { ...required, points: expect.any(Number) } : required);
    if (cell_type === "markdown") expect(grade).toBe(solution);
  }
  expect(new Set(cells.map(({ metadata }) => metadata.nbgrader.grade_id)).size).toBe(12);
});

test("a retired exercise is handed out where its successor is taught", () => {
  const [retired, successor] = ["k-greedy", "aligned-joints"].map((id) => {
    const files = handoutNotebooks(notebookFiles(), [findExercise(id)], []);
    return parseNotebook(files.get("07-many-multisets.ipynb")).cells.map((cell) => cell.id);
  });
  expect(retired).toContain("k-greedy-answer");
  expect(retired).toEqual(successor.map((id) => id.replace("aligned-joints", "k-greedy")));
});

test("no notebook lists the kit's code right after an exercise, where it could be the answer", () => {
  for (const [path, text] of handoutNotebooks(notebookFiles(), builtInExercises(), [])) {
    const cells = path.endsWith(".ipynb") ? parseNotebook(text).cells : [];
    const following = cells.filter((_, at) => cells[at - 1]?.id.endsWith("-check"));
    expect(following.filter(({ source }) => source.includes("showSource("))).toEqual([]);
  }
});
