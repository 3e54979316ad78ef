import { join } from "node:path";
import { expect, test } from "vitest";
import { tarball } from "../../../lib/course/assignment/archives";
import { readRoster } from "../../../lib/course/gradebook/roster";
import { collectSubmissions } from "../../../lib/course/submission/collect";
import { DOUBLE, EXERCISES, TRIPLE, answeredNotebook } from "../../support/course";
import { zipOf } from "../../support/course-files";
import { writeFiles } from "../../support/write-files";
import { scratchFolder } from "../../support/mcip";

const NOTEBOOK = answeredNotebook({});

async function collect(files, paths, roster) {
  const folder = writeFiles(scratchFolder(), files);
  const { submissions, warnings, close } = await collectSubmissions(
    paths.map((path) => join(folder, path)),
    { exercises: EXERCISES, roster: roster && readRoster(roster) },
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

const APART = {
  "s/s1/a.ipynb": answeredNotebook({}, [DOUBLE]),
  "s/s2/a.ipynb": answeredNotebook({}, [TRIPLE]),
};

test("folders with different exercises are split if the roster or their own ids tell, and else are pointed out", async () => {
  const keys = async (...given) => (await collect(...given)).rows.map(([key]) => key);
  expect(await keys(APART, ["s"], "name,id\nA,s1\nB,s2")).toEqual(["file:s1", "file:s2"]);
  expect(await keys(APART, ["s"], "name,id\nA,s1\nB,s2\nC,s")).toEqual(["file:s"]);
  const ids = { "s/s1/id.ts": 'const studentId = "a";', "s/s2/id.ts": 'const studentId = "b";' };
  expect(await keys({ ...APART, ...ids }, ["s"])).toEqual(["file:s1", "file:s2"]);
  expect((await collect(APART, ["s"])).warnings).toEqual([
    expect.stringMatching(/^s was graded as one.*--each/),
  ]);
});

test("a class in a .tar.gz is split, loose scans go with their student, and the teacher's own list is left out", async () => {
  const names = ["s1.ipynb", "s1-page2.jpg", "s1-b.pdf", "s2.tar.gz", "list.csv"];
  const archive = tarball(new Map(names.map((name) => [`class/${name}`, "x"])));
  expect(await collect({ "all.tar.gz": archive }, ["all.tar.gz"], "name,id\nA,s1\nB,s2\nC,s1-b")).toEqual({
    rows: [
      ["file:s1-b.pdf", "s1-b.pdf"],
      ["file:s1", "s1-page2.jpg", "s1.ipynb"],
      ["file:s2", "s2.tar.gz"],
    ],
    warnings: [expect.stringContaining("list.csv was left out")],
  });
});
