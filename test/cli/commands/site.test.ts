import { existsSync, readFileSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { builtInExercises } from "../../../lib/course/exercise/load";
import { studentCopy } from "../../../lib/course/exercise/regions";
import { replaceSite } from "../../../lib/jupyter/site/site-folder";
import { folderSource } from "../../../lib/jupyter/site/sources";
import { writeSite } from "../../../lib/jupyter/site/write-site";
import { OWN_EXERCISES } from "../../support/course";
import { mcip, scratchFolder } from "../../support/mcip";
import { codeCell, markdownCell, notebookOf } from "../../support/notebook-files";
import { writeFiles } from "../../support/write-files";

const notebook = (...cells) => JSON.stringify(notebookOf(...cells));
const NOTEBOOK = notebook(markdownCell("# One"));

/** Letters and digits only, so that no escaping, markup or layout can hide a text. */
const bare = (text) => text.replace(/\\+[nrt]|<\/?span[^>]*>|&#?\w+;/g, "").replace(/[^a-z\d]+/gi, "");

function everythingIn(folder) {
  const files = readdirSync(folder, { recursive: true }).map((path) => join(folder, path));
  const contents = files
    .filter((file) => statSync(file).isFile())
    .flatMap((file) =>
      file.endsWith(".zip") ? Object.values(unzipSync(readFileSync(file))) : [readFileSync(file)],
    );
  return contents.map((bytes) => bare(Buffer.from(bytes).toString("latin1"))).join(" ");
}

/** The long stretches that a student's copy of an exercise leaves out. Single lines are often anyone's. */
function secretsOf(exercise) {
  const given = bare(studentCopy(exercise));
  const regions = exercise.source.matchAll(
    /(?:BEGIN (?:SOLUTION|HIDDEN TESTS)|\/\* MODEL ANSWER)([^]*?)(?:\/\/ END |\*\/\s+\/\/ BEGIN CHECKS)/g,
  );
  const stretches = [...regions].flatMap(([, text]) => bare(text).match(/.{100}|^.{25,}/g) ?? []);
  return stretches.filter((stretch) => !given.includes(stretch));
}

test("an assignment's site holds no solution, model answer or secret, and is written again with the assignment", () => {
  const cwd = scratchFolder();
  writeFiles(join(cwd, "own"), OWN_EXERCISES);
  expect(mcip(["assign", "hw", "--folder", "own", "--site"], { cwd }).stdout).toContain("upload this folder");
  const { secretSeed, courseSeed } = JSON.parse(readFileSync(join(cwd, "hw", "teacher.json"), "utf8"));
  const secrets = [
    secretSeed,
    bare("the solution of double"),
    bare("Because of the model answer"),
    ...builtInExercises().flatMap(secretsOf),
  ];
  expect(secrets.length).toBeGreaterThan(builtInExercises().length);
  const shipped = everythingIn(join(cwd, "hw", "site"));
  expect(secrets.filter((secret) => shipped.includes(secret))).toEqual([]);
  // The search does see into the zip and the kit, and would find the secrets where they are.
  for (const text of [courseSeed, "function plainGreedy(", 'title: "Write double"'])
    expect(shipped.includes(bare(text)), text).toBe(true);
  const solutions = builtInExercises()
    .map(({ source }) => bare(JSON.stringify(source)))
    .join();
  expect(secrets.slice(3).filter((secret) => !solutions.includes(secret))).toEqual([]);

  expect(mcip(["assign", "hw", "--chapter", "3", "--title", "<Week 2>"], { cwd }).status).toBe(0);
  expect(readFileSync(join(cwd, "hw", "site", "index.html"), "utf8")).toMatch(/<h1>&(lt|#60);Week 2/);
  expect(readdirSync(join(cwd, "hw", "site")).filter((name) => /^0[12]|^course/.test(name))).toEqual([
    expect.stringMatching(/^course-/),
  ]);
});

describe("a folder of one's own", () => {
  const sourceOf = (files) => {
    const root = writeFiles(scratchFolder(), files);
    return folderSource(root, join(root, "site"));
  };

  test("is taken without hidden files, installs, earlier sites, links and solutions", () => {
    const root = writeFiles(scratchFolder(), {
      "1.ipynb": notebook(markdownCell("Teachers mark a solution with `// BEGIN SOLUTION`.")),
      "data/é.csv": "1,2",
      ".env": "secret",
      "node_modules/a/b.js": "",
      "site/index.html": "",
      "old/mcip-site.json": "",
      "own/1.ts": OWN_EXERCISES["1.ts"].replaceAll("\n", "\r\n"),
      "own/4.ts": Buffer.from(OWN_EXERCISES["4.ts"], "utf16le"),
      "key.ipynb": notebook(codeCell(OWN_EXERCISES["2.ts"])),
    });
    symlinkSync(join(root, ".env"), join(root, "link.txt"));
    const { files, notes } = folderSource(root, join(root, "site"));
    expect([...files.keys()]).toEqual(["1.ipynb", "data/é.csv"]);
    expect(notes.map((note) => /(\w+\.\w+) is left out/.exec(note)[1])).toEqual([
      "key.ipynb",
      "link.txt",
      "1.ts",
      "4.ts",
    ]);
  });

  test.each([
    [{ "1.ipynb": NOTEBOOK, "hw/teacher.json": "{}" }, "teacher.json is private"],
    [{ "1.ipynb": NOTEBOOK, "big.bin": Buffer.alloc(50_000_001) }, "more than a site can"],
    [{ "notes.txt": "" }, "holds no .ipynb file"],
    [{ "1.ipynb": NOTEBOOK, "2.ipynb": "{" }, "2.ipynb"],
  ])("is refused, and nothing is written: %#", (files, message) => {
    const out = join(scratchFolder(), "site");
    expect(() => writeSite(sourceOf(files), out)).toThrow(message);
    expect(existsSync(out)).toBe(false);
  });

  test("gets a page for each notebook, whatever their names, and the pages link to one another", () => {
    const out = scratchFolder();
    const files = {
      "index.ipynb": notebook(markdownCell("[on](b/a%20%26%20b.ipynb)")),
      "a/a & b.ipynb": NOTEBOOK,
      "b/a & b.ipynb": NOTEBOOK,
    };
    expect(writeSite(sourceOf(files), out).chapters).toBe(3);
    expect(readFileSync(join(out, "index-2.html"), "utf8")).toContain('<a href="a%20%26%20b-2.html" rel');
    expect(readFileSync(join(out, "a & b-2.html"), "utf8")).toContain('href="lab/?path=b/a%20%26%20b.ipynb"');
  });
});

test("writing a site again replaces its own files and no others", () => {
  const out = writeFiles(scratchFolder(), { CNAME: "mine", "notes.html": "mine" });
  replaceSite(
    out,
    new Map([
      ["index.html", "1"],
      ["kit-1/parts/a.js", "1"],
    ]),
  );
  replaceSite(out, new Map([["index.html", "2"]]));
  expect(() =>
    replaceSite(
      out,
      new Map([
        ["index.html", "3"],
        ["notes.html", "3"],
      ]),
    ),
  ).toThrow("notes.html is in the way");
  expect(readdirSync(out).sort()).toEqual(["CNAME", "index.html", "mcip-site.json", "notes.html"]);
  expect(["index.html", "notes.html"].map((name) => readFileSync(join(out, name), "utf8"))).toEqual([
    "2",
    "mine",
  ]);
});
