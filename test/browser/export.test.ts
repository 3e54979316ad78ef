import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { notebookNames } from "../../lib/build/notebooks";
import { greedyFigure } from "../../lib/figures";
import { bundleOf } from "../../lib/jupyter/bundle";
import { mcip, scratchFolder } from "../support/mcip";
import { codeCell, displayed, markdownCell, writeNotebook } from "../support/notebook-files";
import { newPage } from "./lab";

async function exported(cells) {
  const cwd = scratchFolder();
  if (cells) writeNotebook(cwd, "mine.ipynb", ...cells);
  expect(mcip(["export", ...(cells ? ["mine.ipynb"] : [])], { cwd }).stderr).toBe("");
  const { page, problems } = await newPage({ colorScheme: "light" });
  await page.goto(pathToFileURL(join(cwd, "html", cells ? "mine.html" : "index.html")).href);
  return { page, problems, files: readdirSync(join(cwd, "html")) };
}

test("one notebook is one file, with typeset maths and a slider that works in both themes", async () => {
  const figure = greedyFigure([3, 3, 4], [2, 2, 6]);
  const { page, problems, files } = await exported([
    markdownCell("# Mine\n$\\frac{5}{4}$"),
    codeCell("show(figure)", displayed(bundleOf(figure))),
  ]);
  expect(files).toEqual(["mine.html"]);
  expect((await page.locator("[role=math] use").first().boundingBox()).width).toBeGreaterThan(2);

  const title = page.locator(".gtitle");
  const atEnd = await title.textContent();
  await page.locator(".slider-rail-touch-rect").click({ position: { x: 2, y: 10 } });
  await expect.poll(() => title.textContent(), { timeout: 30_000 }).not.toBe(atEnd);
  const atStart = await title.textContent();

  await page.getByRole("button", { name: "Dark theme" }).click();
  await expect
    .poll(() => title.evaluate((node) => node.style.fill), { timeout: 30_000 })
    .toBe("rgb(228, 230, 233)");
  expect(await title.textContent()).toBe(atStart);
  expect(problems).toEqual([]);
});

test("no script in a notebook's Markdown or outputs runs, and nothing is fetched", async () => {
  const mark = "document.title='ran'";
  const picture = "https://example.invalid/x.png";
  const html = `<script>${mark}</script><img src="${picture}" onerror="${mark}"><p style="background:url(${picture})">p</p><a href="javascript:${mark}">press</a>`;
  const figure = {
    data: [{ y: [1], name: `</script><script>${mark}</script>` }],
    layout: { images: [{ source: picture }] },
  };
  const outputs = [
    { "text/html": html },
    { "application/javascript": mark },
    {
      "image/svg+xml": `<svg xmlns="http://www.w3.org/2000/svg" onload="${mark}"><image href="${picture}"/></svg>`,
    },
    { "application/vnd.plotly.v1+json": figure },
  ];
  const { page, problems } = await exported([markdownCell(html), codeCell("1", ...outputs.map(displayed))]);
  await page.waitForSelector(".js-plotly-plot .point");
  for (const link of await page.getByText("press", { exact: true }).all()) await link.click();
  expect(await page.title()).toBe("mine");
  expect(problems).toEqual([]);
});

test("the whole set can be read from its contents onward, with every figure live and every formula typeset", async () => {
  const { page, problems } = await exported();
  await page.locator("main a").first().click();
  for (const name of notebookNames()) {
    await page.waitForURL(`**/${name}.html`);
    await page.waitForFunction(() => !document.querySelector("[data-figure]:not(:has(.main-svg))"));
    expect(await page.locator("[data-mjx-error], [role=math] [fill=red]").count(), name).toBe(0);
    if (name !== notebookNames().at(-1)) await page.locator("nav a", { hasText: "→" }).first().click();
  }
  expect(problems).toEqual([]);
});
