import { join } from "node:path";
import { expect, test } from "vitest";
import { holdsAClass } from "../../../lib/course/submission/class-folder";
import { collectSubmissions } from "../../../lib/course/submission/collect";
import { DOUBLE, EXERCISES, TRIPLE, answeredNotebook } from "../../support/course";
import { zipOf } from "../../support/course-files";
import { writeFiles } from "../../support/write-files";
import { scratchFolder } from "../../support/mcip";

const NOTEBOOK = answeredNotebook({});

async function collect(files, paths, isClass = (items) => holdsAClass(items, EXERCISES)) {
  const folder = writeFiles(scratchFolder(), files);
  const { submissions, warnings, close } = await collectSubmissions(
    paths.map((path) => join(folder, path)),
    isClass,
  );
  close();
  const rows = submissions.map(({ key, late, files }) => [
    key + (late ? " late" : ""),
    ...files.map(({ path }) => path),
  ]);
  return { rows, warnings };
}

test("a Canvas zip is split by user id, with the latest upload first", async () => {
  const first = zipOf({
    "astudent_101_9001_a.ipynb": "",
    "astudent_102_9002_a.ipynb": "",
    "__MACOSX/._astudent_101_9001_a.ipynb": "",
    "notes.txt": "",
  });
  const second = zipOf({ "astudent_LATE_101_9050_a-1.ipynb": "" });
  expect(await collect({ "1.zip": first, "2.zip": second }, ["2.zip", "1.zip"])).toEqual({
    rows: [
      ["canvas:101 late", "a-1.ipynb", "a.ipynb"],
      ["canvas:102", "a.ipynb"],
    ],
    warnings: ["1.zip: notes.txt was left out, because its name does not say whose it is."],
  });
});

test("a Moodle download is split by participant, zipped or not, and the later path comes first", async () => {
  const files = {
    "1.zip": zipOf({
      "Student A_7_assignsubmission_file_old.ts": "",
      "Student A_8_assignsubmission_file/x/a.ts": "",
    }),
    "Student A_7_assignsubmission_file/new.ts": "",
  };
  const { rows } = await collect(files, ["1.zip", "Student A_7_assignsubmission_file"]);
  expect(rows).toEqual([
    ["moodle:7", "new.ts", "old.ts"],
    ["moodle:8", "x/a.ts"],
  ]);
});

test("each path is one submission, and those of one name are told apart", async () => {
  const { rows } = await collect({ "A/w.ipynb": "", "B/w.ipynb": "", "C.ts": "" }, [
    "A/w.ipynb",
    "B/w.ipynb",
    "C.ts",
    "C.ts",
  ]);
  expect(rows.map(([key]) => key)).toEqual(["file:A/w.ipynb", "file:B/w.ipynb", "file:C"]);
});

test.each([
  ["a hand-out", { "s/notebooks/a.ipynb": NOTEBOOK, "s/backup/a.ipynb": NOTEBOOK }, ["file:s"]],
  [
    "a folder for each chapter",
    { "s/1/a.ipynb": answeredNotebook({}, [DOUBLE]), "s/2/a.ipynb": answeredNotebook({}, [TRIPLE]) },
    ["file:s"],
  ],
  ["loose notebooks", { "s/a.ipynb": NOTEBOOK, "s/b.ipynb": NOTEBOOK }, ["file:s"]],
  [
    "a folder or zip for each student",
    { "s/A/a.ipynb": NOTEBOOK, "s/B.zip": zipOf({ "b.ipynb": NOTEBOOK }) },
    ["file:A", "file:B"],
  ],
  [
    "a zipped class folder",
    { s: zipOf({ "class/A/a.ipynb": NOTEBOOK, "class/B/a.ipynb": NOTEBOOK }) },
    ["file:A", "file:B"],
  ],
])("a path that holds %s gives the right submissions", async (_, files, keys) => {
  expect((await collect(files, ["s"])).rows.map(([key]) => key)).toEqual(keys);
});

test("a path that does not exist is refused", async () => {
  await expect(collect({}, ["nothing"])).rejects.toThrow(/There is no file or folder .*nothing/);
});
