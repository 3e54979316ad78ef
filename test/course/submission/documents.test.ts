import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { LIMITS, readDocuments } from "../../../lib/course/submission/documents";
import { listFolder } from "../../../lib/course/submission/files";
import { zipOf } from "../../support/course-files";
import { writeFiles } from "../../support/write-files";
import { scratchFolder } from "../../support/mcip";

const NOTEBOOK = JSON.stringify({ nbformat: 4, cells: [{ cell_type: "code", source: "1" }] });

async function read(files) {
  const { documents, problems } = await readDocuments(listFolder(writeFiles(scratchFolder(), files)));
  return { paths: documents.map(({ path }) => path), documents, problems };
}

test("readDocuments opens a zip inside a zip, and passes over litter and pictures", async () => {
  const inner = zipOf({
    "a.ipynb": NOTEBOOK,
    ".ipynb_checkpoints/a-checkpoint.ipynb": NOTEBOOK,
    "node_modules/x/a.ts": "1",
  });
  const outer = zipOf({
    "inner.zip": inner,
    "__MACOSX/._inner.zip": "\0\x05",
    "b.png": "\x89PNG\0\0\0\0abcdefgh",
  });
  expect(await read({ "work.zip": outer, ".DS_Store": "" })).toMatchObject({
    paths: ["work.zip/inner.zip/a.ipynb"],
    problems: [],
  });
});

test.each(["../a.ts", "x/../../a.ts", "/etc/a.ts", "C:\\a.ts", "..\\a.ts"])(
  "readDocuments reports the zip entry %j and reads the others",
  async (name) => {
    const { paths, problems } = await read({ "w.zip": zipOf({ [name]: "1", "b.ts": "2" }) });
    expect(paths).toEqual(["w.zip/b.ts"]);
    expect(problems).toEqual([expect.stringContaining("It points outside its zip.")]);
  },
);

test("readDocuments refuses an entry that expands hugely, whether or not it admits its size", async () => {
  const honest = zipOf({ "big.ts": Buffer.alloc(LIMITS.fileBytes + 1), "b.ts": "2" });
  const lying = Buffer.from(honest);
  lying.writeUInt32LE(10, lying.indexOf("PK\x01\x02") + 24);
  const { paths, problems } = await read({ "honest.zip": honest, "lying.zip": lying });
  expect(paths).toEqual(["honest.zip/b.ts", "lying.zip/b.ts"]);
  expect(problems).toEqual([
    "honest.zip/big.ts was not read. It takes 51 MB; the limit is 50 MB.",
    expect.stringMatching(/^lying.zip\/big.ts was not read. It cannot be unpacked/),
  ]);
});

test("readDocuments stops at zips nested too deeply, and at too many files", async () => {
  const nested = [1, 2, 3].reduce((zip) => zipOf({ "z.zip": zip }), zipOf({ "a.ts": "1" }));
  expect((await read({ "z.zip": nested })).problems).toEqual([
    expect.stringContaining("inside 3 other zips"),
  ]);
  const many = zipOf(
    Object.fromEntries(Array.from({ length: LIMITS.files + 9 }, (_, at) => [`${at}.ts`, ""])),
  );
  expect((await read({ "z.zip": many })).problems).toEqual(["Only the first 2000 files were read."]);
});

test("readDocuments names each damaged file and its fault", async () => {
  const { paths, problems } = await read({
    "cut.ipynb": NOTEBOOK.slice(0, -9),
    "cut.zip": zipOf({ "a.ts": "1" }).subarray(0, 40),
    "empty.ipynb": "",
    "page.ipynb": "<!doctype html>",
  });
  expect(paths).toEqual([]);
  expect(problems).toEqual([
    expect.stringMatching(/^cut.ipynb .*not valid JSON/),
    expect.stringMatching(/^cut.zip .*damaged/),
    expect.stringMatching(/^empty.ipynb .*empty/),
    expect.stringMatching(/^page.ipynb .*web page/),
  ]);
});

test("readDocuments does not follow a link out of the submission", async () => {
  const folder = writeFiles(scratchFolder(), { "other/a.ts": "1", "mine/b.ts": "2" });
  symlinkSync(join(folder, "other"), join(folder, "mine", "link"), "junction");
  const { documents, problems } = await readDocuments(listFolder(join(folder, "mine")));
  expect(documents).toEqual([{ path: "b.ts", text: "2" }]);
  expect(problems).toEqual([expect.stringContaining("It is a link")]);
});
