import { expect, test } from "vitest";
import { notebookFromSource } from "../../lib/build/notebook-source";
import { runNotebook } from "../../lib/jupyter/run-notebook";
import { scratchFolder } from "../support/mcip";

const exercise = (id) => [{ cell_type: "markdown", id: `exercise-${id}`, metadata: {}, source: id }];
const notebook = (source) => notebookFromSource(source.replaceAll("'''", "```"), exercise);
const outline = (source) =>
  notebook(source).cells.map(({ id, cell_type, source }) => [id, cell_type, source]);

test("a folded fence is a code cell whose source Lab hides", () => {
  const [cell] = notebookFromSource("```ts folded\n1\n```", () => []).cells;
  expect(cell).toMatchObject({
    cell_type: "code",
    source: "1",
    metadata: { jupyter: { source_hidden: true } },
  });
});

test("notebookFromSource cuts at ts fences, headings and exercises, and nowhere else", () => {
  const source =
    "# One\n\nText\n\n'''ts\n1\n\n2\n'''\n'''sh\n# no heading\n'''\n'''ts excerpt\n3\n'''\n## Two\n<!-- exercise: cut -->\nEnd\n";
  const expected = [
    ["one-1", "markdown", "# One\n\nText"],
    ["one-2", "code", "1\n\n2"],
    ["one-3", "markdown", "```sh\n# no heading\n```\n```ts excerpt\n3\n```"],
    ["two-1", "markdown", "## Two"],
    ["exercise-cut", "markdown", "cut"],
    ["two-2", "markdown", "End"],
  ];
  expect(outline(source)).toEqual(expected);
  expect(outline(source.replaceAll("\n", "\r\n"))).toEqual(expected);
});

test("ids stay distinct under a repeated heading, and a new cell changes none in other sections", () => {
  const ids = (source) => outline(source).map(([id]) => id);
  expect(ids("# A\n# B\n# A")).toEqual(["a-1", "b-1", "a-2"]);
  expect(ids("# A\n'''ts\n1\n'''\n# B")).toEqual(["a-1", "a-2", "b-1"]);
});

test.each([
  ["Text\n\n'''ts\n1\n", "Line 3: this code fence is never closed."],
  ["'''ts vary\n1\n'''", 'not "ts vary"'],
  ["<!-- exercise a -->", "Line 1: write an exercise as"],
  ["<!-- exercise: a -->\n<!-- exercise: a -->", "Line 2: the exercise a is in this notebook already."],
])("notebookFromSource(%j) names the fault", (source, message) => {
  expect(() => notebook(source)).toThrow(message);
});

test("runNotebook names the cell that fails", async () => {
  const failing = notebook("# A\n'''ts\n1\n'''\n'''ts\nconst n = 1;\nthrow new Error('no');\n'''");
  await expect(runNotebook(failing, scratchFolder())).rejects.toThrow(
    'Cell 3 (a-3), which starts "const n = 1;", failed.\nError: no\n  line 2:',
  );
});
