import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { PLOTLY, code, folderWith, markdown, notebook } from "../support/lab-notebooks";
import { cells, command, dialogButton, kernelIdle, openLab, setTheme } from "./lab";

const poll = (read) => expect.poll(read, { timeout: 90_000 });
const styleOf = (locator, name) =>
  locator.first().evaluate((node, name) => getComputedStyle(node)[name], name);
const brightness = async (locator, name) => Number(/\d+/.exec(await styleOf(locator, name))[0]);

const FIGURE = {
  data: [
    { type: "bar", y: [1, 2] },
    { type: "scatter", y: [2, 1], visible: false },
  ],
  layout: {
    height: 333,
    annotations: [{ x: 0, y: 1, text: "own colour", font: { color: "#d55e00" } }],
    sliders: [
      {
        steps: [false, true].map((on) => ({
          label: `${on}`,
          method: "restyle",
          args: [{ visible: [true, on] }],
        })),
      },
    ],
  },
};

test("an untrusted notebook shows its plots, tables and maths, follows the theme, and is saved unchanged", async () => {
  const table =
    '<table class="claims"><tr><td style="text-align:left;color:#0072b2">\\(a_1\\)</td></tr></table>';
  const folder = folderWith({
    "a.ipynb": notebook(
      markdown("$x^2$"),
      code(
        "",
        { [PLOTLY]: FIGURE, "image/svg+xml": "<svg/>", "text/plain": "Two bars" },
        { "text/html": table },
      ),
      code("", { [PLOTLY]: { data: 1 }, "text/plain": "Nothing" }),
    ),
  });
  const before = readFileSync(join(folder, "a.ipynb"), "utf8");
  const { page, problems } = await openLab(folder);
  await cells(page, "Markdown").locator("mjx-container").waitFor();
  await page.locator("table.claims mjx-container").waitFor();
  expect(await styleOf(page.locator("table.claims td"), "color")).toBe("rgb(0, 114, 178)");
  await page.getByText("This figure cannot be drawn: it has no list of traces. Nothing").waitFor();

  const figure = page.getByRole("figure", { name: "Two bars" });
  await figure.locator(".slider-rail-touch-rect").click({ position: { x: 500, y: 10 }, force: true });
  await figure.locator(".scatter .point").first().waitFor();
  expect((await figure.boundingBox()).height).toBe(333);
  const text = figure.locator(".ytick text");
  expect(await brightness(text, "fill")).toBeLessThan(60);

  await setTheme(page, "Dark");
  await poll(() => brightness(text, "fill")).toBeGreaterThan(200);
  expect(await brightness(figure.locator(".slider-label"), "fill")).toBeGreaterThan(200);
  expect(await brightness(figure.locator(".ygrid"), "stroke")).toBeLessThan(100);
  expect(await styleOf(figure.locator(".annotation-text"), "fill")).toBe("rgb(213, 94, 0)");
  expect(await figure.locator(".scatter .point").count()).toBe(2);

  const width = async () => (await figure.locator(".main-svg").first().boundingBox()).width;
  const narrow = await width();
  await command(page, "application:toggle-left-area");
  await poll(width).toBeGreaterThan(narrow + 100);

  await command(page, "docmanager:save");
  expect(readFileSync(join(folder, "a.ipynb"), "utf8")).toBe(before);
  expect(problems).toEqual([]);
});

test("a listing's longest line fits a laptop's window, and a longer one breaks between words", async () => {
  const listing = (line) => ({ "text/markdown": `\`\`\`typescript\n${line}\n\`\`\`` });
  const [longest, word] = ["a ".repeat(54) + "bc", "w".repeat(70)];
  const { page, problems } = await openLab(
    folderWith({ "a.ipynb": notebook(code("", listing(longest), listing(`"${word}" + "${word}"`))) }),
  );
  const rows = (locator) =>
    locator.evaluate((node) => new Set([...node.getClientRects()].map(({ top }) => top)).size);
  expect(await rows(page.locator(".jp-OutputArea-output code").first())).toBe(1);
  expect(await rows(page.locator(".jp-OutputArea-output code span", { hasText: word }).last())).toBe(1);
  expect(problems).toEqual([]);
});

test("nothing in a notebook or a page that someone sent runs as Lab or fetches, until the reader trusts it", async () => {
  // Another port is another origin, so this stands for the outside.
  const fetched = [];
  const other = createServer((request, response) => response.end(String(fetched.push(request.url))));
  await once(other.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void other.close().closeAllConnections());
  const outside = `http://127.0.0.1:${other.address().port}`;

  const mark = (name) => `(window.ran ??= []).push('${name}')`;
  const markup = (name) =>
    `<script>${mark(name)}</script><img src="${outside}/${name}" onerror="${mark(`${name} handler`)}">`;
  const figure = {
    data: [
      { type: "bar", y: [1], text: [markup("label")] },
      { type: "scattergeo", lon: [0], lat: [0] },
      { type: "choroplethmap", geojson: `${outside}/geojson` },
      { type: "image", source: `${outside}/image` },
    ],
    layout: {
      title: { text: `<a href="javascript:${mark("link")}">title</a>` },
      images: [{ source: `${outside}/images`, sizex: 1, sizey: 1 }],
    },
    config: { topojsonURL: `${outside}/topojson/` },
  };
  const sent = code(
    "",
    { [PLOTLY]: figure, "text/plain": markup("description") },
    { "text/html": markup("html") },
    { "application/javascript": mark("javascript") },
    { "image/svg+xml": `<svg xmlns="http://www.w3.org/2000/svg" onload="${mark("svg")}"/>` },
  );
  const folder = folderWith({
    "a.ipynb": JSON.stringify(
      notebook(markdown(markup("markdown")), { ...sent, metadata: { trusted: true } }),
    ),
    "page.html": `<body><script>fetch("/api/contents").then(() => "reached", () => "refused").then((result) => document.write(origin + " " + result))</script>`,
  });
  const { page, server } = await openLab(folder);
  await page.locator(".gtitle").click({ force: true });
  await command(page, "docmanager:save");
  await page.reload();
  await kernelIdle(page);
  await page.locator(".bars .point").waitFor();
  expect(await page.evaluate(() => window.ran)).toBeUndefined();

  await Promise.all([command(page, "notebook:trust"), dialogButton(page, /trust/i).click()]);
  await poll(() => page.evaluate(() => window.ran)).toContain("html");

  const tab = await page.context().newPage();
  await tab.goto(`${server.origin}/files/page.html`);
  await tab.getByText("null refused").waitFor();
  expect(fetched).toEqual([]);
});
