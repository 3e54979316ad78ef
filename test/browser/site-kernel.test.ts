import { join } from "node:path";
import * as xlsx from "@e965/xlsx";
import { expect, test } from "vitest";
import { exerciseCells } from "../../lib/course/exercise/cells";
import { builtInExercises } from "../../lib/course/exercise/load";
import { mcip } from "../support/mcip";
import { codeCell, notebookOf } from "../support/notebook-files";
import { writeFiles } from "../support/write-files";
import { cells, command, menu, outputOf, run, typeInto } from "./lab";
import { execute, newHost, openSite, storedText, untilStored } from "./site";

async function openFolder(files = {}) {
  const host = await newHost();
  writeFiles(join(host.root, "mine"), { "a/1.ipynb": JSON.stringify(notebookOf(codeCell(""))), ...files });
  host.publish("site", "mine", "--out", "~ann/my course");
  return { host, ...(await openSite(`${host.origin}/~ann/my course/lab/`)) };
}

test("cells have types, completion, help, the kit and mathjs, and use the reader's own files", async () => {
  const { host, page, problems } = await openFolder({
    "lib/twice.ts": "export const twice = (n: number) => 2 * n;",
  });
  const cell = cells(page).first();
  await run(cell, "const multiset: string = [3];", "Type 'number[]' is not assignable to type 'string'");
  await run(cell, "const multiset = [3, 3, 4]; multiset.length", "3");
  await typeInto(cell, "multiset.fin");
  await page.keyboard.press("Tab");
  await page.locator(".jp-Completer-item", { hasText: "findIndex" }).click();
  await typeInto(cell, "multiset");
  await page.keyboard.press("Shift+Tab");
  await page.locator(".jp-Tooltip", { hasText: "number[]" }).waitFor();

  expect(await execute(page, 'import { sqrt } from "mathjs"; String(sqrt(-4))')).toContain("2i");
  expect(await execute(page, "console.table([{ a: 1n }]); console.log(new Map([[1, [2]]]))")).toBe(
    "┌─────────┬────┐\n│ (index) │ a  │\n├─────────┼────┤\n│ 0       │ 1n │\n└─────────┴────┘\nMap(1) { 1 => [ 2 ] }\n",
  );
  expect(await execute(page, 'function fail() {\n  throw new Error("no");\n}\nfail();')).toContain(
    "line 2: throw",
  );

  const twice = 'import { twice } from "../lib/twice"; twice(21)';
  expect(await execute(page, twice)).toBe("42");
  await command(page, "docmanager:open", { path: "lib/twice.ts" });
  await typeInto(page.locator(".jp-FileEditor"), "export const twice = (n: number) => `${n}${n}`.length;");
  await untilStored(page, "lib/twice.ts", "length");
  await command(page, "docmanager:open", { path: "a/1.ipynb" });
  expect(await execute(page, twice)).toBe("4");

  const book = xlsx.utils.book_new(
    xlsx.utils.aoa_to_sheet([
      ["S", 5, 5],
      ["T", 1, 2, 7],
    ]),
  );
  const uploads = {
    "100% é #1.json": "[[9007199254740993, 1], [9007199254740994]]",
    "planks.xlsx": xlsx.write(book, { type: "buffer" }),
  };
  await command(page, "filebrowser:go-to-path", { path: "a" });
  const chooser = page.waitForEvent("filechooser");
  await page.locator('[data-jp-item-name="uploader"]').click();
  await (
    await chooser
  ).setFiles(
    Object.entries(uploads).map(([name, content]) => ({ name, mimeType: "", buffer: Buffer.from(content) })),
  );
  for (const name of Object.keys(uploads))
    await page.locator(".jp-DirListing-item", { hasText: name }).waitFor();
  await execute(
    page,
    'import { loadInstance, solve } from "mcip-kit"; import { writeFileSync } from "node:fs";',
  );
  expect(await execute(page, 'solve(loadInstance("100% é #1.json")).parts')).toContain("9007199254740993n");
  expect(await execute(page, 'solve(loadInstance("planks.xlsx")).size')).toBe("4");
  expect(await execute(page, 'loadInstance("missing.csv")')).toContain("no such file");
  expect(await execute(page, 'writeFileSync("out.csv", "1,1");')).toBe("");
  expect(await storedText(page, "a/out.csv")).toContain("1,1");
  expect([problems, host.missing]).toEqual([[], []]);
});

test("whatever a cell does, it can be stopped and the page goes on", async () => {
  const { page, problems } = await openFolder();
  async function stopped(code) {
    const outputs = execute(page, `console.log("started"); ${code}`);
    await page.waitForFunction(() => window.outputSoFar?.includes("started"));
    await menu(page, "Kernel", "Interrupt Kernel");
    const text = await outputs;
    await page.evaluate(() => delete window.outputSoFar);
    return text;
  }
  await execute(page, 'import { hunt } from "mcip-kit"; const kept = 7;');
  for (const code of [
    "while (true) {}",
    "for (;;) try { for (;;); } catch {}",
    'for (let i = 0; ; i++) console.log("line", i);',
    "await new Promise(() => {});",
    'hunt("2.1", { tries: 1e9, timeLimit: Infinity });',
  ]) {
    expect(await stopped(code), code).toContain("is still there.");
    expect(await execute(page, "kept")).toBe("7");
  }
  expect(await stopped('/(a+)+$/.test("a".repeat(99) + "b");')).toContain("starting the kernel afresh");
  expect(await execute(page, "kept")).toContain("Cannot find name 'kept'");

  await typeInto(cells(page).first(), 'throw new Error("first");');
  await command(page, "notebook:insert-cell-below");
  await typeInto(cells(page).last(), "const reached = 1;");
  await menu(page, "Run", "Run All Cells");
  await outputOf(cells(page).first(), "first");
  await page.waitForFunction(
    () => window.jupyterapp.shell.currentWidget.sessionContext.session.kernel.status === "idle",
  );
  expect(await execute(page, "reached")).toContain("Cannot find name");
  // The browser logs the read of a revoked blob, which is how the worker hears of an interrupt.
  expect(problems.filter((problem) => !problem.includes("blob:"))).toEqual([]);
});

test("every solution earns in the page what mcip grade gives it", async () => {
  const exercises = builtInExercises().filter(({ kind }) => kind !== "written");
  const answered = exercises.flatMap((exercise) => {
    const [statement, answer, check] = exerciseCells(exercise);
    return [
      statement,
      { ...answer, source: exercise.solution.replace(/^.*(BEGIN|END) SOLUTION.*\n/gm, "") },
      check,
    ];
  });
  const { host, page, problems } = await openFolder({ "a/2.ipynb": JSON.stringify(notebookOf(...answered)) });
  const { score, maxScore } = JSON.parse(mcip(["grade", "mine", "--json"], { cwd: host.root }).stdout)
    .submissions[0];
  expect(score).toBe(maxScore);
  expect(await execute(page, 'import { showProgress } from "mcip-kit"; await showProgress();')).toContain(
    `${score} of ${maxScore} autograded points`,
  );
  expect(problems).toEqual([]);
});
