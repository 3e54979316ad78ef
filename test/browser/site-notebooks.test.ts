import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { VARIES } from "../../lib/build/notebook-source";
import { NOTEBOOKS_FOLDER, notebookNames } from "../../lib/build/notebooks";
import { runNotebook } from "../../lib/jupyter/run-notebook";
import { parseNotebook, toNotebook } from "../../lib/notebook/format";
import { hostFolder } from "../support/file-host";
import { mcip } from "../support/mcip";
import { command, newPage } from "./lab";
import { notebookIn, openSite } from "./site";

const root = mkdtempSync(join(tmpdir(), "mcip-book-"));
let host;
beforeAll(async () => {
  expect(mcip(["site", "--out", "book"], { cwd: root }).stderr).toBe("");
  host = await hostFolder(root);
});
afterAll(() => {
  host.close();
  rmSync(root, { recursive: true });
});

/** A chart's still picture, which is also sent as HTML, is drawn only by the local kernel. */
function texts({ cells }) {
  const textOf = ({ text, traceback, data }) =>
    text ??
    traceback ??
    (data["application/vnd.plotly.v1+json"]
      ? data["text/plain"]
      : [data["text/plain"], data["text/markdown"], data["text/html"]].join(""));
  return cells
    .filter(({ cell_type }) => cell_type === "code")
    .map(({ id, metadata, outputs, execution_count }) => {
      // An empty text is what a line of progress leaves.
      const shown = outputs.map(textOf).filter(Boolean);
      return { id, execution_count, outputs: metadata.tags?.includes(VARIES) ? shown.length : shown };
    });
}

test.each(notebookNames())("%s runs in the page with the local kernel's text outputs", async (name) => {
  const { page, problems } = await openSite(`${host.origin}/book/lab/?path=notebooks/${name}.ipynb`);
  await command(page, "notebook:clear-all-cell-outputs");
  await command(page, "notebook:run-all-cells");
  const local = await runNotebook(
    parseNotebook(readFileSync(join(NOTEBOOKS_FOLDER, `${name}.ipynb`))),
    NOTEBOOKS_FOLDER,
  );
  expect(texts(toNotebook(await notebookIn(page)))).toEqual(texts(local));
  expect([problems, host.missing]).toEqual([[], []]);
});

test("on a phone, each chapter fits the screen, comes alive and leads to itself in Lab", async () => {
  const { page, problems } = await newPage({
    viewport: { width: 375, height: 700 },
    isMobile: true,
    hasTouch: true,
  });
  await page.goto(`${host.origin}/book/`);
  expect(await page.locator(".chapters li").count()).toBe(notebookNames().length);
  for (const name of notebookNames()) {
    await page.goto(`${host.origin}/book/${name}.html`);
    await page.waitForFunction(() => !document.querySelector(".still:not([hidden])"));
    expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(375);
    expect(await page.locator("a.lab").first().getAttribute("href")).toBe(
      `lab/?path=notebooks/${name}.ipynb`,
    );
  }
  expect([problems, host.missing]).toEqual([[], []]);
});
