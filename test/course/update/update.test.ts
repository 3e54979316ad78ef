// From the notebooks of 0.1.0, which are in fixtures/ without their outputs, to whatever notebooks/ holds now.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { findExercise } from "../../../lib/course/exercise/load";
import { readCourseFiles, writeFiles } from "../../../lib/course/update/course-folder";
import { recordIn, recordOfCells } from "../../../lib/course/update/record";
import { updateFolder } from "../../../lib/course/update/update";
import { parseNotebook, serializeNotebook } from "../../../lib/notebook/format";
import { PACKAGE_ROOT } from "../../../lib/package-root";
import { newCell } from "../../support/course";
import { mcip, scratchFolder } from "../../support/mcip";

const RELEASED = join(import.meta.dirname, "fixtures");
const CHAPTER = "notebooks/03-bounds-and-greedy.ipynb";
const KIT = readCourseFiles(PACKAGE_ROOT);
const NOTEBOOKS = [...readCourseFiles(RELEASED).keys()].filter((path) => path.endsWith(".ipynb"));

const notebookAt = (...path) => parseNotebook(readFileSync(join(...path)));
const sourcesAt = (...path) => notebookAt(...path).cells.map(({ source }) => source);
const texts = (files) => Object.fromEntries([...files].map(([path, bytes]) => [path, String(bytes)]));

function releasedFolder() {
  const folder = scratchFolder();
  cpSync(RELEASED, folder, { recursive: true });
  return folder;
}

function edit(file, change) {
  const notebook = notebookAt(file);
  writeFileSync(file, serializeNotebook({ ...notebook, cells: notebook.cells.flatMap(change) }));
}

const GREEDY = findExercise("greedy").solution.replace("export ", "");
const PROOF = "Go round the cycle.";

/** A retired exercise, a current one and a note in a notebook, and a retired exercise in its file. */
function work(folder) {
  const answers = { "greedy-answer": GREEDY, "optimum-is-a-forest-answer": PROOF };
  edit(join(folder, CHAPTER), (cell) => [
    { ...cell, source: answers[cell.id] ?? cell.source },
    ...(cell.id === "lemma-2-1-a-floor-2" ? [{ ...newCell("My note.", "markdown"), id: "mine" }] : []),
  ]);
  const file = join(folder, "exercises", "03-tight-bounds.ts");
  writeFileSync(file, readFileSync(file, "utf8").replace("// YOUR ANSWER HERE", "[1, 2, 4, 8], [3, 12],"));
  return readCourseFiles(folder);
}

function expectWorkCarried(folder, before, backup) {
  const sources = sourcesAt(folder, CHAPTER);
  expect(sources).toEqual(expect.arrayContaining([GREEDY, PROOF, "My note."]));
  const kits = notebookAt(PACKAGE_ROOT, CHAPTER).cells.filter(({ id }) => !id.endsWith("-answer"));
  expect(sources).toEqual(expect.arrayContaining(kits.map(({ source }) => source)));
  const stub = "exercises/03-tight-bounds.ts";
  expect(readFileSync(join(folder, stub))).toEqual(before.get(stub));
  const successor = "exercises/03-own-tight-bounds.ts";
  expect(readFileSync(join(folder, successor))).toEqual(KIT.get(successor));
  expect(readFileSync(join(backup, CHAPTER))).toEqual(before.get(CHAPTER));
}

test("the kit's notebooks record their cells, and the record for 0.1.0 is that of its notebooks", () => {
  const first = JSON.parse(readFileSync(join(PACKAGE_ROOT, "lib/course/update/first-release.json"), "utf8"));
  for (const path of NOTEBOOKS) {
    expect(first[path.slice("notebooks/".length)]).toEqual(recordOfCells(notebookAt(RELEASED, path).cells));
    const current = notebookAt(PACKAGE_ROOT, path);
    expect(recordIn(current), path).toEqual(recordOfCells(current.cells));
  }
});

describe("a folder from mcip init", () => {
  test("that is untouched becomes the kit's, and then needs nothing", () => {
    const folder = releasedFolder();
    updateFolder(folder);
    expect([...readCourseFiles(folder).keys()]).toEqual([...KIT.keys()]);
    for (const path of NOTEBOOKS)
      expect(notebookAt(folder, path).cells).toEqual(notebookAt(PACKAGE_ROOT, path).cells);
    expect(updateFolder(join(folder, "notebooks"))).toEqual({ updates: [], advice: [] });
  });

  test("loses nothing, even if every cell was edited and has a new one below it", () => {
    const folder = releasedFolder();
    for (const path of NOTEBOOKS) {
      edit(join(folder, path), (cell, at) => [
        { ...cell, source: `${cell.source}\n// mine` },
        newCell(`// added ${at}`),
      ]);
    }
    const before = NOTEBOOKS.map((path) => sourcesAt(folder, path));
    updateFolder(folder);
    for (const [index, path] of NOTEBOOKS.entries()) {
      expect(sourcesAt(folder, path)).toEqual(expect.arrayContaining(before[index]));
      const isAdded = (source) => source.startsWith("// added");
      expect(sourcesAt(folder, path).filter(isAdded)).toEqual(before[index].filter(isAdded));
      const ids = notebookAt(folder, path).cells.map(({ id }) => id);
      expect(ids.filter((id, at) => !/^[\w-]{1,64}$/.test(id) || ids.indexOf(id) < at)).toEqual([]);
    }
  });

  test("keeps its answers through mcip update, and the one to a retired exercise still earns its marks", () => {
    const folder = releasedFolder();
    const before = work(folder);
    const { status, stdout } = mcip(["update"], { cwd: folder });
    expect(status).toBe(0);
    expect(stdout).toMatch(/03-bounds-and-greedy.ipynb: Carried over: .*answer.*1 added cell/);
    expectWorkCarried(folder, before, join(folder, /as they were are in (.*)\./.exec(stdout)[1]));
    expect(existsSync(join(folder, "exercises", "03-greedy.ts"))).toBe(false);
    const [graded] = JSON.parse(mcip(["grade", folder, "--json"]).stdout).submissions;
    expect(graded.exercises.find(({ id }) => id === "greedy")).toMatchObject({ score: 3 });
    expect(graded.notes.join()).not.toMatch(/backup/);
  });

  test("leaves a damaged notebook and a stranger as they are, and names them", () => {
    const folder = releasedFolder();
    const own = serializeNotebook({ nbformat: 4, nbformat_minor: 5, metadata: {}, cells: [newCell("1")] });
    const files = new Map([
      [CHAPTER, '{ "cells": ['],
      [NOTEBOOKS[0], own],
      ["notebooks/mine.ipynb", own],
    ]);
    writeFiles(folder, files);
    const { updates } = updateFolder(folder);
    expect(updates.filter(({ path }) => files.has(path)).map(({ action }) => action)).toEqual([
      "kept",
      "unreadable",
    ]);
    expect(texts(readCourseFiles(folder))).toMatchObject(texts(files));
  });

  test("is told from a hand-out, and from any other folder", () => {
    const folder = releasedFolder();
    const assignment = { format: "mcip-assignment", version: 1, title: "1", exercises: [], courseSeed: "s" };
    writeFileSync(join(folder, "assignment.json"), JSON.stringify(assignment));
    expect(() => updateFolder(folder)).toThrow(/is a hand-out/);
    expect(() => updateFolder(scratchFolder())).toThrow(/has no folder "notebooks"/);
  });
});

describe.skipIf(spawnSync("git", ["--version"]).error)("a checkout", () => {
  const IDENTITY = [
    "-c",
    "user.name=Test",
    "-c",
    "user.email=test@example.org",
    "-c",
    "commit.gpgsign=false",
  ];
  const git = (cwd, ...args) =>
    execFileSync("git", [...IDENTITY, ...args], { cwd, encoding: "utf8", stdio: "pipe" });
  const commit = (folder) => [git(folder, "add", "--all"), git(folder, "commit", "-m", "Change")];

  /** A clone of the release with work in it, whose origin has moved on. */
  function clone() {
    const [origin, folder] = [releasedFolder(), scratchFolder()];
    writeFileSync(join(origin, "package.json"), '{ "name": "mcip-kit" }');
    git(origin, "init");
    commit(origin);
    git(folder, "clone", "--config", "core.autocrlf=false", origin, ".");
    rmSync(join(origin, "exercises"), { recursive: true });
    writeFiles(
      origin,
      new Map([...KIT].filter(([path]) => path === CHAPTER || path.startsWith("exercises/03"))),
    );
    writeFileSync(join(origin, "package.json"), '{ "name": "mcip-kit", "version": "2.0.0" }');
    commit(origin);
    return { folder, before: work(folder) };
  }

  test("in which git pull aborts is pulled, with the work carried", () => {
    const { folder, before } = clone();
    expect(() => git(folder, "pull", "--ff-only")).toThrow();
    expectWorkCarried(folder, before, updateFolder(folder).backup);
    expect(git(folder, "rev-parse", "HEAD")).toBe(git(folder, "rev-parse", "@{upstream}"));
    expect(updateFolder(folder).backup).toBeUndefined();
  });

  test("is left as it was if the pull fails", () => {
    const { folder, before } = clone();
    writeFileSync(join(folder, "package.json"), '{ "name": "mcip-kit", "mine": true }');
    expect(() => updateFolder(folder)).toThrow(/git merge failed[^]*package.json/);
    expect(texts(readCourseFiles(folder))).toEqual(texts(before));
  });

  test("is mended after git pull --autostash, which is how 0.1.0 gets the command", () => {
    const { folder, before } = clone();
    git(folder, "pull", "--no-rebase", "--autostash");
    expectWorkCarried(folder, before, updateFolder(folder).backup);
    expect(git(folder, "ls-files", "--unmerged")).toBe("");
  });

  test("with the work committed is told how to merge, and is mended afterwards", () => {
    const { folder, before } = clone();
    commit(folder);
    expect(() => updateFolder(folder)).toThrow(/git pull --no-rebase/);
    expect(() => git(folder, "pull", "--no-rebase")).toThrow();
    expectWorkCarried(folder, before, updateFolder(folder).backup);
    expect(git(folder, "ls-files", "--unmerged")).toBe("");
  });
});
