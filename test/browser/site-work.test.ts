import { randomBytes } from "node:crypto";
import { join } from "node:path";
import { unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { mcip } from "../support/mcip";
import { OWN_EXERCISES, rightAnswers } from "../support/course";
import { codeCell, displayed, markdownCell, notebookOf } from "../support/notebook-files";
import { writeFiles } from "../support/write-files";
import {
  cells,
  command,
  dialogButton,
  kernelIdle,
  menu,
  newPage,
  outputOf,
  run,
  setTheme,
  typeInto,
} from "./lab";
import * as site from "./site";

const withIds = (...all) => ({
  ...notebookOf(...all.map((cell, at) => ({ ...cell, id: `c${at}` }))),
  nbformat_minor: 5,
});

/** A course of one notebook, with two code cells. */
function publishCourse(host, out, { heading = "# One", ...more } = {}) {
  const notebook = withIds(markdownCell(heading), codeCell("// first"), codeCell("// second"));
  writeFiles(join(host.root, `source of ${out}`), { "1.ipynb": JSON.stringify(notebook), ...more });
  host.publish("site", `source of ${out}`, "--out", out);
  return `${host.origin}/${out}/lab/`;
}

async function loadZip(page, buffer) {
  const chooser = page.waitForEvent("filechooser");
  await menu(page, "My Work", "Load Work from a Zip…");
  await (
    await chooser
  ).setFiles({ name: "work.zip", mimeType: "application/zip", buffer: Buffer.from(buffer) });
}

const untilShown = (page, text) =>
  expect.poll(() => site.sourcesIn(page), { timeout: 60_000 }).toContain(text);

test("a student answers, reloads and downloads; mcip grade gives the page's score; the zip loads elsewhere", async () => {
  const host = await site.newHost();
  writeFiles(join(host.root, "own"), OWN_EXERCISES);
  host.publish(
    "assign",
    "hw1",
    "--folder",
    "own",
    "--exercise",
    "double,triple,echo",
    "--course-seed",
    "spring",
    "--site",
  );
  const { page, problems } = await newPage();
  await page.goto(`${host.origin}/hw1/site/`);
  await page.locator(".chapters a", { hasText: /greedy/i }).click();
  await page.getByRole("link", { name: "Open in Lab" }).first().click();
  await kernelIdle(page);
  await site.notice(page, "saved in this browser only");
  const path = new URL(page.url()).searchParams.get("path");

  // An earlier version, with a right answer that is then given up, must not count.
  const { double, triple, echo } = rightAnswers("ann");
  await typeInto(await site.cellWithId(page, "triple-answer"), triple);
  await menu(page, "My Work", "Reset to the Original…");
  await dialogButton(page, "Reset").click();
  await site.notice(page, "Your version is kept");
  expect(await site.sourcesIn(page)).not.toContain(triple);
  expect(await site.earlierVersions(page)).toEqual([expect.stringContaining(triple)]);

  for (const [id, answer] of Object.entries({
    double,
    triple: "function triple(n: number) { return n; }",
    echo,
  })) {
    await typeInto(await site.cellWithId(page, `${id}-answer`), answer);
    await page.keyboard.press("Control+Enter");
  }
  const check = await site.cellWithId(page, "double-check");
  await command(page, "notebook:run-cell");
  await outputOf(check, "2/2");
  await site.untilStored(page, path, "2/2");
  await site.visit(page);
  expect(await site.sourcesIn(page)).toContain(echo);
  const progress = await site.execute(page, 'import { showProgress } from "mcip-kit"; await showProgress();');
  expect(progress).toContain("3 of 5 autograded points");

  const zip = await site.downloadWork(page);
  expect(zip.path).toMatch(/hw1\.zip$/);
  const graded = mcip(["grade", zip.path, "--assignment", "hw1", "--student", "ann", "--json"], {
    cwd: host.root,
  });
  expect(JSON.parse(graded.stdout).submissions).toMatchObject([{ score: 3, maxScore: 5 }]);
  expect([problems, host.missing]).toEqual([[], []]);

  const { page: elsewhere } = await site.openSite(page.url());
  await loadZip(elsewhere, "not a zip");
  await elsewhere.locator(".jp-Dialog", { hasText: "work.zip cannot be loaded" }).waitFor();
  await elsewhere.keyboard.press("Escape");
  await typeInto(await site.cellWithId(elsewhere, "double-answer"), "// begun over here");
  // As when it has been unpacked, and its folder packed again.
  const repacked = Object.entries(unzipSync(zip.bytes)).map(([name, bytes]) => [`hw1/${name}`, bytes]);
  await loadZip(elsewhere, zipSync(Object.fromEntries(repacked)));
  await untilShown(elsewhere, double);
  expect(await site.sourcesIn(elsewhere)).toEqual(await site.sourcesIn(page));
  expect((await site.earlierVersions(elsewhere)).join()).toMatch(/^(?=[^]*begun over here)(?=[^]*3 \* n)/);
});

test("work survives a closed tab and two open ones, and two courses keep theirs apart", async () => {
  const host = await site.newHost();
  const url = publishCourse(host, "a");
  publishCourse(host, "b");
  const { page: first, problems } = await site.openSite(url);
  const second = await site.visit(await first.context().newPage(), url);
  await typeInto(cells(first).first(), "// from the first tab");
  await untilShown(second, "// from the first tab");
  await typeInto(cells(second).last(), "// from the second tab");
  await untilShown(first, "// from the second tab");
  expect(await site.earlierVersions(first)).toEqual([]);

  // Both write before either has heard of the other, as when one tab was frozen.
  const at = Date.now() + 3000;
  const writeAt = ([at, text]) => {
    while (Date.now() < at - 1500);
    window.jupyterapp.shell.currentWidget.context.model.sharedModel.cells[1].setSource(text);
    while (Date.now() < at);
  };
  await Promise.all([first.evaluate(writeAt, [at, "// mine"]), second.evaluate(writeAt, [at, "// yours"])]);
  const everything = async () =>
    [await site.storedText(first, "1.ipynb"), await site.earlierVersions(first)].join();
  await expect.poll(everything, { timeout: 60_000 }).toMatch(/^(?=[^]*\/\/ mine)(?=[^]*\/\/ yours)/);

  await first.close();
  await typeInto(cells(second).last(), "// last words");
  await site.untilStored(second, "1.ipynb", "// last words");
  await second.close();
  const later = await site.visit(await first.context().newPage(), url);
  expect(await site.sourcesIn(later)).toContain("// last words");
  const { bytes } = await site.downloadWork(later);
  await site.visit(later, `${host.origin}/b/lab/`);
  await loadZip(later, bytes);
  await later.locator(".jp-Dialog", { hasText: 'work for "source of a"' }).waitFor();
  await dialogButton(later, "Cancel").click();
  expect(await site.sourcesIn(later)).toEqual(["# One", "// first", "// second"]);
  expect(problems).toEqual([]);
});

test("after one visit it works offline, and a new upload arrives without replacing answers", async () => {
  const host = await site.newHost();
  const url = publishCourse(host, "a", { "data.csv": "old", "notes.txt": "old" });
  const { page, problems } = await newPage();
  await page.goto(`${host.origin}/a/`);
  await site.untilKept(page, join(host.root, "a"));
  host.down = true;
  await page.goto(`${host.origin}/a/1.html`);
  await page.getByRole("link", { name: "Open in Lab" }).first().click();
  await kernelIdle(page);
  const answer =
    'import { solve } from "mcip-kit"; import { sqrt } from "mathjs"; `${solve([4], [1, 3]).size} ${sqrt(-4)}`';
  await run(cells(page).first(), answer, "2 2i");
  await site.untilStored(page, "1.ipynb", "2 2i");
  await page.evaluate(() =>
    window.jupyterapp.serviceManager.contents.save("notes.txt", {
      type: "file",
      format: "text",
      content: "mine",
    }),
  );

  host.down = false;
  publishCourse(host, "a", {
    heading: "# One, corrected",
    "data.csv": "new",
    "notes.txt": "new",
    "more.txt": "more",
  });
  await site.visit(page, url);
  await site.notice(page, "Your answers are carried over");
  const expectNewUpload = async () => {
    expect(await site.sourcesIn(page)).toEqual(expect.arrayContaining(["# One, corrected", answer]));
    const texts = await Promise.all(
      ["data.csv", "notes.txt", "more.txt"].map((path) => site.storedText(page, path)),
    );
    expect(texts).toEqual(["new", "mine", "more"]);
  };
  await expectNewUpload();
  await site.untilKept(page, join(host.root, "a"));
  host.down = true;
  await site.visit(page);
  await expectNewUpload();
  await page.goto(`${host.origin}/a/1.html`);
  expect(await page.title()).toBe("One, corrected");
  expect(
    problems.filter(
      (problem) => !problem.includes("service-worker") && !problem.includes("fetching the script"),
    ),
  ).toEqual([]);
});

test("a student whose storage is refused or full is warned, and can still download everything", async () => {
  const host = await site.newHost();
  const url = publishCourse(host, "a");
  const downloaded = async (page, name) =>
    String(Buffer.from(unzipSync((await site.downloadWork(page)).bytes)[name]));

  const { page } = await newPage();
  const devTools = await page.context().newCDPSession(page);
  await devTools.send("Storage.overrideQuotaForOrigin", { origin: host.origin, quotaSize: 1_500_000 });
  await site.visit(page, url);
  const content = randomBytes(2_000_000).toString("base64");
  await page.evaluate(
    (content) => window.jupyterapp.serviceManager.contents.save("big.txt", { format: "text", content }),
    content,
  );
  await site.notice(page, "storage is full");
  await page.getByRole("button", { name: "Not saved!" }).waitFor();
  expect((await downloaded(page, "big.txt")) === content).toBe(true);
  await page.evaluate(() => window.jupyterapp.serviceManager.contents.delete("big.txt"));
  await page.getByRole("button", { name: "Saved in this browser only" }).waitFor();

  const refusing = await page.context().newPage();
  await refusing.addInitScript(() => {
    const refuse = () => {
      throw new DOMException("Access is denied.", "SecurityError");
    };
    for (const name of ["indexedDB", "localStorage"]) Object.defineProperty(window, name, { get: refuse });
  });
  await site.visit(refusing, url);
  await site.notice(refusing, "refuses to store your work");
  await run(cells(refusing).first(), "6 * 7", "42");
  expect(await downloaded(refusing, "1.ipynb")).toContain("6 * 7");
});

test("files are never replaced by a new or a renamed one, and an uploaded notebook's scripts do not run", async () => {
  const host = await site.newHost();
  const { page, problems } = await site.openSite(
    publishCourse(host, "a", { "Untitled.ipynb": JSON.stringify(withIds(codeCell("// old"))) }),
  );
  const outcomes = await page.evaluate(async () => {
    const { contents } = window.jupyterapp.serviceManager;
    const { path } = await contents.newUntitled({ type: "notebook" });
    return [path, await contents.rename(path, "1.ipynb").catch(({ response }) => response.status)];
  });
  expect(outcomes).toEqual(["Untitled1.ipynb", 409]);

  const hostile = {
    ...codeCell("1", displayed({ "text/html": "<b>shown</b><script>window.ran = true</script>" })),
    metadata: { trusted: true },
  };
  await loadZip(page, zipSync({ "from a friend.ipynb": Buffer.from(JSON.stringify(withIds(hostile))) }));
  await site.notice(page, "Files loaded");
  await command(page, "docmanager:open", { path: "from a friend.ipynb" });
  await outputOf(cells(page).first(), "shown");
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
  const started = page.waitForEvent("download");
  await menu(page, "File", "Download");
  expect((await started).suggestedFilename()).toBe("from a friend.ipynb");
  await site.untilLayoutStored(page, "from a friend.ipynb");
  await site.visit(page);
  expect(await page.title()).toContain("from a frien");
  expect([problems, host.missing]).toEqual([[], []]);
});

test("Lab's everyday commands work with no server", async () => {
  const host = await site.newHost();
  const picture = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';
  const url = publishCourse(host, "a", {
    heading: "![dot](my%20pictures/dot.svg)",
    "my pictures/dot.svg": picture,
    "d.csv": "S,3",
  });
  const { page, problems } = await site.openSite(url);
  await page.waitForFunction(() => document.querySelector(".jp-MarkdownCell img")?.naturalWidth === 9);
  await typeInto(cells(page).first(), "// checkpointed");
  await command(page, "docmanager:save");
  await typeInto(cells(page).first(), "// given up");
  await site.untilStored(page, "1.ipynb", "// given up");
  await menu(page, "File", /^Revert Notebook to Checkpoint/);
  await page.locator(".jp-Dialog .jp-mod-accept").click();
  await dialogButton(page, "Revert").click();
  await untilShown(page, "// checkpointed");
  expect(await site.earlierVersions(page)).toEqual([expect.stringContaining("// given up")]);

  const { path: copy } = await page.evaluate(async () => {
    const { contents } = window.jupyterapp.serviceManager;
    await contents.rename("my pictures", "#2");
    return contents.copy("1.ipynb", "#2");
  });
  expect(await site.storedText(page, "#2/dot.svg")).toBe(picture);
  expect(await site.storedText(page, copy)).toContain("// checkpointed");
  await command(page, "docmanager:open", { path: "d.csv" });
  await command(page, "settingeditor:open");
  await page.locator("#setting-editor .jp-PluginList-entry").first().click();
  await command(page, "application:close");
  await command(page, "console:create", { kernelPreference: { name: "mcip" } });
  await kernelIdle(page);
  expect(await site.execute(page, "6 * 7")).toBe("42");
  await command(page, "notebook:create-new", { kernelName: "mcip" });
  await kernelIdle(page);
  await run(cells(page).first(), "const before = 5; before", "5");
  await page.evaluate(() => window.jupyterapp.shell.currentWidget.sessionContext.restartKernel());
  await run(cells(page).first(), "before", "Cannot find name");
  await setTheme(page, "Dark");
  await site.untilStored(page, "Untitled.ipynb", "Cannot find name");
  await site.untilLayoutStored(page, "Untitled.ipynb");
  await site.visit(page);
  expect(await page.locator("body").getAttribute("data-jp-theme-name")).toBe("JupyterLab Dark");
  expect(await site.sourcesIn(page)).toEqual(["before"]);
  // A chapter's link wins over the tabs that were open last time.
  await site.visit(page, `${url}?path=1.ipynb`);
  await page.evaluate(() => window.jupyterapp.restored.then(() => {}));
  await untilShown(page, "// checkpointed");
  // Lab tries a picture's address as written before it looks for the file.
  expect([...problems, ...host.missing].filter((text) => !text.includes("dot.svg"))).toEqual([]);
});
