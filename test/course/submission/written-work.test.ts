import { expect, test } from "vitest";
import { notebookFiles } from "../../../lib/course/assignment/starter-files";
import { builtInExercises } from "../../../lib/course/exercise/load";
import { stubFile } from "../../../lib/course/exercise/stub-file";
import { gradeSubmission } from "../../../lib/course/grading/grade-submission";
import { WHY, answeredCells, newCell, notebookOf } from "../../support/course";
import { PDF, PNG, zipOf } from "../../support/course-files";

const PROOF = { ...WHY, id: "no-cycle", title: "A forest", statement: "Show that it has none." };
const HANDED_OUT = [
  { ...newCell("## Trees", "markdown"), id: "trees-1" },
  ...answeredCells({}, [WHY]),
  { ...newCell("More of the chapter.", "markdown"), id: "trees-2" },
  ...answeredCells({}, [PROOF]),
];
const text = (source, more) => ({
  ...newCell(source, "markdown"),
  id: "0b1c7a52-3d0e-4f55-9a1d-612345678901",
  ...more,
});
const edited = (at, change) =>
  HANDED_OUT.with(at, { ...HANDED_OUT[at], source: change(HANDED_OUT[at].source) });

async function grade(contents, exercises = [WHY, PROOF]) {
  const files = Object.entries(contents).map(([path, content]) => {
    const bytes = Buffer.from(Array.isArray(content) ? notebookOf(content) : content);
    return { path, size: bytes.length, read: async () => bytes };
  });
  const { exercises: grades, notes } = await gradeSubmission(
    { key: "k", name: "A", late: false, files },
    { exercises, courseSeed: "c" },
  );
  const places = (exhibits = []) => exhibits.map(({ place }) => place);
  return {
    notes,
    statuses: grades.map(({ status }) => status),
    answers: grades.map(({ answer }) => answer),
    attached: grades.map(({ attached }) => places(attached)),
    unplaced: grades.map(({ unplaced }) => places(unplaced)),
  };
}

test.each([
  ["above the check", HANDED_OUT.toSpliced(3, 0, text("Mine."))],
  ["below the check", HANDED_OUT.toSpliced(4, 0, text("Mine."))],
  ["as comments in a code cell", HANDED_OUT.toSpliced(4, 0, newCell("// Mine."))],
  ["as prose in a code cell", HANDED_OUT.toSpliced(4, 0, newCell("Mine."))],
  ["in a raw cell", HANDED_OUT.toSpliced(4, 0, newCell("Mine.", "raw"))],
  ["under the question", edited(1, (source) => `${source}\n\nMine.`)],
  ["in the check's cell", edited(3, (source) => `${source}\n/* Mine. */`)],
  ["in place of the answer's cell", HANDED_OUT.with(2, text("Mine."))],
  [
    "below the check, with every id lost",
    HANDED_OUT.with(4, text("## Next"))
      .toSpliced(4, 0, text("Mine."))
      .map(({ source, cell_type }) => newCell(source, cell_type)),
  ],
])("a proof typed %s is the answer, and a note says where it was", async (_, cells) => {
  expect(await grade({ "a.ipynb": cells })).toMatchObject({
    answers: ["Mine.", undefined],
    statuses: ["written", "todo"],
    notes: [expect.stringMatching(/^why: .*a.ipynb, cell \d/)],
  });
});

test("a proof that runs on below the check is one answer, with the pictures pasted into it", async () => {
  const attachments = { "sketch.png": { "image/png": PNG.toString("base64") } };
  const cells = edited(2, () => "First.").toSpliced(4, 0, text("Second."), text("", { attachments }));
  expect(await grade({ "a.ipynb": cells })).toMatchObject({
    answers: ["First.\n\nSecond.", undefined],
    attached: [["sketch.png"], []],
  });
});

test("a cell elsewhere belongs to the exercise that it names, or else is offered for each", async () => {
  const cells = [text("**Proof of no-cycle**\nMine."), text("That is why it holds."), ...HANDED_OUT];
  expect(await grade({ "a.ipynb": cells })).toMatchObject({
    answers: [undefined, "**Proof of no-cycle**\nMine."],
    unplaced: [["a.ipynb, cell 2"], ["a.ipynb, cell 2"]],
  });
});

test("a file belongs to the answer that refers to it or the exercise that it is named after, or else to each", async () => {
  const result = await grade({
    "a.ipynb": edited(2, () => "See ![](my%20page.png)"),
    "my page.png": PNG,
    "03_No_Cycle.docx": zipOf({ "[Content_Types].xml": "", "word/document.xml": "" }),
    "scan.bin": PDF,
    "onlinetext.html": "<p>Typed</p>",
  });
  expect(result).toMatchObject({
    statuses: ["written", "written"],
    attached: [["my page.png"], ["03_No_Cycle.docx"]],
    unplaced: [
      ["scan.bin", "onlinetext.html"],
      ["scan.bin", "onlinetext.html"],
    ],
  });
});

test("of two versions of a proof, the latest upload is the answer and the other is shown too", async () => {
  const { name, text: stub } = stubFile(WHY);
  expect(
    await grade({ "new.ipynb": edited(2, () => "New."), [name]: stub.replace(WHY.stub, "Old.") }),
  ).toMatchObject({
    answers: ["New.", undefined],
    unplaced: [[name], []],
  });
});

test("whatever is left over is named, but not what came with the hand-out", async () => {
  const { notes } = await grade({
    "a.ipynb": HANDED_OUT,
    "package.json": "{}",
    "README.md": "## Handing in",
    "scratch.ts": "const x = 1;",
    "film.mp4": Buffer.from([1, 0, 0, 2, 0, 0]),
  });
  expect(notes).toEqual(["Handed in, but not used: scratch.ts; film.mp4."]);
});

test("nothing in the kit's own notebooks is taken for a student's, with their ids or without", async () => {
  const written = builtInExercises().filter(({ kind }) => kind === "written");
  const shipped = [...notebookFiles()];
  const bare = shipped.map(([path, bytes]) => [
    path,
    path.endsWith(".ipynb")
      ? JSON.parse(bytes).cells.map(({ source, cell_type }) => newCell(source.join(""), cell_type))
      : bytes,
  ]);
  for (const files of [shipped, bare]) {
    const { statuses, unplaced, notes } = await grade(Object.fromEntries(files), written);
    expect([new Set(statuses), unplaced.flat(), notes.filter((note) => note.includes("marker"))]).toEqual([
      new Set(["todo"]),
      [],
      [],
    ]);
  }
});
