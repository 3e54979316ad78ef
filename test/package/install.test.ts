// Installs the kit as a user would, outside the checkout. It needs the npm registry, and git.
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { unzipSync } from "fflate";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { notebookNames } from "../../lib/build/notebooks";
import { findExercise } from "../../lib/course/exercise/load";
import { PACKAGE_ROOT } from "../../lib/package-root";
import { cells, command, kernelIdle, newPage, run as runCell } from "../browser/lab";
import { execute, openSite } from "../browser/site";
import { hostFolder } from "../support/file-host";
import { startLabCommand } from "../support/lab-command";
import { writeFiles } from "../support/write-files";

const MOST_MEGABYTES = 250;
const root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "mcip café ")));
afterAll(() => fs.rmSync(root, { recursive: true, force: true }));

/** What a user's shell has: not the checkout's node_modules/.bin, nor the settings that `npm run` passes on. */
function environment(node) {
  const path = process.env.PATH.split(delimiter).filter((folder) => !folder.includes("node_modules"));
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|NODE_(PATH|ENV)|VITEST)/.test(name),
  );
  return { ...Object.fromEntries(inherited), PATH: [dirname(node), ...path].join(delimiter) };
}

function run(cwd, [program, ...args], node = process.execPath) {
  const { status, stdout, stderr } = spawnSync(program, args, {
    cwd,
    env: environment(node),
    encoding: "utf8",
  });
  expect(status, `${program} ${args.join(" ")}\n${stdout}\n${stderr}`).toBe(0);
  return stdout;
}

function project(name, spec, node = process.execPath) {
  const folder = writeFiles(join(root, name), { "package.json": '{ "private": true }' });
  run(folder, ["npm", "install", "--no-audit", "--prefer-offline", spec], node);
  return folder;
}

function megabytesOnDisk(folder) {
  const paths = fs.readdirSync(folder, { recursive: true }).map((path) => join(folder, path));
  return paths.reduce((total, path) => total + fs.lstatSync(path).blocks * 512, 0) / 1e6;
}

/** A repository of the files as they are now, so that the test needs no commit and no .git of ours. */
function gitUrl() {
  const repository = join(root, "repository");
  const skipped = ["node_modules", "dist", ".git"].map((name) => join(PACKAGE_ROOT, name));
  fs.cpSync(PACKAGE_ROOT, repository, { recursive: true, filter: (path) => !skipped.includes(path) });
  const git = [
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.invalid",
    "-c",
    "commit.gpgsign=false",
  ];
  for (const args of [["init"], ["add", "."], ["commit", "-m", "Everything"]])
    run(repository, [...git, ...args]);
  return `git+${pathToFileURL(repository)}`;
}

function tarball() {
  const output = run(PACKAGE_ROOT, ["npm", "pack", "--pack-destination", root]);
  return join(root, output.trim().split("\n").at(-1));
}

/** The npm package `node` only fetches this one, from an install script. */
function node24() {
  const name = `node-${process.platform}-${process.arch}`;
  return join(project("node 24", `${name}@24`), "node_modules", name, "bin", "node");
}

describe.each([
  { source: "a tarball", version: "this Node", spec: tarball, findNode: () => process.execPath },
  { source: "a git URL", version: "Node 24", spec: gitUrl, findNode: node24 },
])("installed from $source, on $version", ({ source, spec, findNode }) => {
  let folder, node;
  const mcip = (...args) => run(folder, ["npx", "--no", "mcip", ...args], node);
  const script = (name, text) => run(writeFiles(folder, { [name]: text }), [node, name], node);

  beforeAll(() => {
    node = findNode();
    folder = project(`from ${source}`, spec(), node);
    mcip("init", "course");
  });

  test(`the install is at most ${MOST_MEGABYTES} MB, with no package that only the build needs`, () => {
    const modules = join(folder, "node_modules");
    const megabytes = megabytesOnDisk(modules);
    console.log(`From ${source}: ${megabytes.toFixed(0)} MB on Node ${run(folder, [node, "--version"])}`);
    expect(megabytes).toBeLessThanOrEqual(MOST_MEGABYTES);
    const buildOnly = [
      "@jupyterlab",
      "@jupyterlite",
      "memfs",
      "esbuild",
      "eslint",
      "highs",
      "mathjax-full",
      "ts-node",
      "vitest",
    ];
    expect(buildOnly.filter((name) => fs.existsSync(join(modules, name)))).toEqual([]);
  });

  test("CommonJS and ESM see the same exports", () => {
    const report =
      "console.log(solve([3, 3, 4], [2, 2, 6]).size, Object.keys(kit).filter((name) => !/^(default|__esModule|module.exports)$/.test(name)).sort().join());";
    const required = script("a.cjs", `const kit = require("mcip-kit"); const { solve } = kit; ${report}`);
    expect(required).toMatch(/^4 CLAIMS,/);
    expect(
      script("a.mjs", `import * as kit from "mcip-kit"; import { solve } from "mcip-kit"; ${report}`),
    ).toBe(required);
  });

  test("the types serve both module systems, and the exercises compile", () => {
    const source = `import { type Solution, solve } from "mcip-kit";
      export const solution: Solution = solve([2], [1, 1]);
      // @ts-expect-error A size is a number.
      export const size: string = solution.size;`;
    writeFiles(folder, { "a.cts": source, "b.mts": source });
    const tsc = [node, join(folder, "node_modules", "typescript", "bin", "tsc")];
    run(folder, [...tsc, "--strict", "--noEmit", "--module", "nodenext", "a.cts", "b.mts"]);
    run(folder, [...tsc, "-p", "course"]);
  });

  test("solve, verify, grade and export work", () => {
    writeFiles(folder, { "mes données.csv": "S,3,3,4\r\nT,2,2,6\r\n" });
    expect(mcip("solve", "mes données.csv")).toContain("4 parts, proven optimal");
    expect(mcip("verify", "mes données.csv", "--claim", "2.6")).toContain("holds");
    const graded = (path) => JSON.parse(mcip("grade", path, "--json")).submissions[0];
    expect(graded("course").score).toBe(0);
    const { score, maxScore } = graded(join("node_modules", "mcip-kit", "solutions"));
    expect([score, score > 0]).toEqual([maxScore, true]);
    expect(mcip("export", join("course", "notebooks"))).toContain(
      `Exported ${notebookNames().length} notebooks`,
    );
  });

  test("Lab opens on the tour, and a cell draws a figure and checks an exercise", async () => {
    const server = await startLabCommand(folder, {
      command: [node, join(folder, "node_modules", ".bin", "mcip")],
      args: ["course", "--port", "0", "--no-browser"],
    });
    const { page, problems } = await newPage();
    await page.goto(server.url);
    await kernelIdle(page);
    expect(await page.title()).toContain("00-start-h");
    const cell = cells(page).first();
    await runCell(
      cell,
      'import { show, solve } from "mcip-kit"; show(solve([5, 5], [1, 2, 7]));',
      "4 parts, proven",
    );
    await runCell(cell, 'function myGreedy() { return []; } "defined"', "defined");
    await command(page, "notebook:insert-cell-below");
    await runCell(
      cells(page).nth(1),
      'import { checkExercise } from "mcip-kit"; await checkExercise("greedy");',
      "myGreedy([",
    );
    expect(problems).toEqual([]);
  });

  test("a site made from it runs a cell, with mathjs, and checks an exercise", async () => {
    mcip("site", "course", "--out", "site");
    const host = await hostFolder(folder);
    onTestFinished(host.close);
    const { page, problems } = await openSite(`${host.origin}/site/lab/`);
    const imports = 'import { checkExercise, solve } from "mcip-kit"; import { sqrt } from "mathjs";';
    expect(await execute(page, `${imports} sqrt(solve([5, 5], [1, 2, 7]).size)`)).toBe("2");
    await execute(page, "function myGreedy() { return []; }");
    expect(await execute(page, 'await checkExercise("greedy");')).toContain("myGreedy([");
    expect([problems, host.missing]).toEqual([[], []]);
  });

  test("a hand-out made from it installs and grades by itself", () => {
    mcip("assign", "hw", "--exercise", "equal-first");
    const student = writeFiles(
      join(root, `student of ${source}`),
      unzipSync(fs.readFileSync(join(folder, "hw", "handout.zip"))),
    );
    const handout = join(student, "hw");
    run(handout, ["npm", "install", "--no-audit", "--prefer-offline"], node);
    fs.copyFileSync(findExercise("equal-first").file, join(handout, "exercises", "03-equal-first.ts"));
    const { points } = findExercise("equal-first");
    expect(run(handout, ["npm", "run", "grade"], node)).toContain(`${points}/${points}`);
  });
});
