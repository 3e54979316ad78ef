import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { JSDOM } from "jsdom";
import { describe, expect, test } from "vitest";
import { notebookHtml } from "../../lib/jupyter/export/notebook-html";
import { mcip, scratchFolder } from "../support/mcip";
import { codeCell, displayed, markdownCell, notebookOf, writeNotebook } from "../support/notebook-files";

const rendered = (cell, folder = "/nowhere") =>
  JSDOM.fragment(notebookHtml(notebookOf(cell), join(folder, "a.ipynb"), new Map()));
const attributes = (page, selector, name) =>
  [...page.querySelectorAll(selector)].map((node) => node.getAttribute(name));

describe("a page", () => {
  test.each([
    ["$a_1 * b_2 * c$ and $$x < y$$", ["a_1 * b_2 * c", "x < y"]],
    ["$\\{3, 4\\}$ or \\\\(z\\\\)", ["\\{3, 4\\}", "z"]],
    ["| a |\n|---|\n| $|S|$ |", ["|S|"]],
    ["> $$\n> x\n> $$", ["\nx\n"]],
    ["<details><summary>$n$</summary></details>", ["n"]],
    ["\\begin{align}a &= b \\\\ c &= d\\end{align}", ["\\begin{align}a &= b \\\\ c &= d\\end{align}"]],
    ["\\$5 and \\$6, `$a$`\n\n```ts\n`${a} ${b}`\n```\n\n    $c$", []],
    ["$5 here\n\nand $6 there", []],
  ])("typesets in %j the formulas %j", (source, formulas) => {
    const page = rendered(markdownCell(source));
    expect(attributes(page, "[role=math]", "aria-label")).toEqual(formulas);
    expect(page.querySelector("[data-mjx-error]")).toBeNull();
    expect(page.textContent).not.toMatch(/\uE000|\\\(/);
  });

  test("typesets an output's formulas, but not where it says mathjax_ignore", () => {
    const html = '<p>\\(a\\) for $5 or $6</p><div class="mathjax_ignore"><br><b>\\(b\\)</b></div>\\(c\\)';
    expect(
      attributes(rendered(codeCell("", displayed({ "text/html": html }))), "[role=math]", "aria-label"),
    ).toEqual(["a", "c"]);
  });

  test("highlights code, and shows printed text and errors as text", () => {
    const stream = { output_type: "stream", name: "stdout", text: "1%\r\u001b[1m<b>done\u001b[0m" };
    const page = rendered(
      codeCell("const a = '<i>';", stream, {
        output_type: "error",
        ename: "E",
        evalue: "bad",
        traceback: [],
      }),
    );
    expect(page.querySelector(".hljs-keyword").textContent).toBe("const");
    expect([...page.querySelectorAll("pre")].map((node) => node.textContent)).toEqual([
      "const a = '<i>';",
      "<b>done",
      "E: bad",
    ]);
  });

  test.each([
    [{}, "<b>a</b>"],
    [{ format: "text/html" }, "a"],
    [{ raw_mimetype: "text/latex" }, ""],
  ])("shows a raw cell with the metadata %j as %j", (metadata, shown) => {
    const page = rendered({ cell_type: "raw", metadata, source: "<b>a</b>" });
    expect(page.querySelector("pre, b")?.textContent ?? "").toBe(shown);
  });

  test("keeps a picture's width, and shows an output that is only JSON", () => {
    const picture = { ...displayed({ "image/png": "UE5H" }), metadata: { "image/png": { width: 320 } } };
    const page = rendered(codeCell("", picture, displayed({ "application/json": { a: 1 } })));
    expect(attributes(page, "img", "width")).toEqual(["320"]);
    expect(JSON.parse(page.querySelector("pre").textContent)).toEqual({ a: 1 });
  });

  test("embeds attachments and pictures beside the notebook, and only names any other", () => {
    const outer = scratchFolder();
    const folder = join(outer, "notes");
    mkdirSync(folder);
    for (const file of ["notes/my plot.png", "private.png"]) writeFileSync(join(outer, file), "PNG");
    const source =
      "![](attachment:a.png) ![](my%20plot.png) ![up](../private.png) ![web](https://example.invalid/x.png)";
    const page = rendered(
      markdownCell(source, { attachments: { "a.png": { "image/png": "QUJD\n" } } }),
      folder,
    );
    expect(attributes(page, "img", "src")).toEqual([
      "data:image/png;base64,QUJD",
      "data:image/png;base64,UE5H",
    ]);
    expect(page.textContent).toContain("[picture: up] [picture: web]");
  });

  test("keeps nothing that runs or fetches", () => {
    const html = `<script>a()</script><img src=x onerror=a()><a href="javascript:a()">x</a><iframe src=x></iframe><style>@import "x";</style>
      <meta http-equiv=refresh content=0><b style="background:url(x)" onclick=a()>y</b><i style="color:rgb(1,2,3)">z</i>
      \\(\\href{javascript:a()}{x} \\mmlToken{mi}[href="javascript:a()"]{x} \\text{<img src=x onerror=a()>}\\)`;
    const cell = rendered(codeCell("", displayed({ "text/html": html }))).querySelector(".output");
    expect(cell.querySelector("script, iframe, style, meta, img, [href], [onclick], b[style]")).toBeNull();
    expect(cell.querySelector("i").style.color).toBe("rgb(1, 2, 3)");
  });
});

describe("mcip export", () => {
  function twoNotebooks() {
    const cwd = scratchFolder();
    writeNotebook(cwd, "1 é.ipynb", markdownCell("# First\n[on](2.ipynb#A-part) [gone](3.ipynb)"));
    writeNotebook(cwd, "2.ipynb", markdownCell("# Second\n## A part\n[back](./1%20é.ipynb)"));
    return cwd;
  }

  test("FOLDER writes linked pages with contents, and may be run again", () => {
    const cwd = twoNotebooks();
    expect([1, 2].map(() => mcip(["export", "."], { cwd }).status)).toEqual([0, 0]);
    const page = (name) => JSDOM.fragment(readFileSync(join(cwd, "html", name), "utf8"));
    expect(attributes(page("index.html"), "main a", "href")).toEqual(["1%20%C3%A9.html", "2.html"]);
    expect(attributes(page("1 é.html"), "main a", "href")).toEqual(["2.html#A-part", null]);
    expect(attributes(page("2.html"), "main a", "href")).toEqual(["1%20%C3%A9.html"]);
    expect(attributes(page("2.html"), "h2", "id")).toEqual(["A-part"]);
  });

  test("reads a notebook saved as UTF-16 or Windows-1252, and warns of the second", () => {
    const cwd = scratchFolder();
    const json = JSON.stringify(notebookOf(markdownCell("# Café")));
    writeFileSync(join(cwd, "wide.ipynb"), `\uFEFF${json}`, "utf16le");
    writeFileSync(join(cwd, "old.ipynb"), json, "latin1");
    expect(mcip(["export", "."], { cwd }).stderr).toMatch(/^mcip: .*old.ipynb is not UTF-8.*\n$/);
    for (const name of ["wide.html", "old.html"])
      expect(readFileSync(join(cwd, "html", name), "utf8")).toContain(">Café</h1>");
  });

  test("writes nothing if a file that it did not make is in the way", () => {
    const cwd = twoNotebooks();
    writeFileSync(join(cwd, "2.html"), "mine");
    expect(mcip(["export", ".", "--out", "."], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("2.html is in the way"),
    });
    expect(readdirSync(cwd).filter((name) => !name.endsWith(".ipynb"))).toEqual(["2.html"]);
    expect(readFileSync(join(cwd, "2.html"), "utf8")).toBe("mine");
  });

  test.each([
    [["missing.ipynb"], "no notebook or folder at missing.ipynb"],
    [["2.ipynb", "other/cut.ipynb"], "cut.ipynb"],
    [["2.ipynb", "other/2.ipynb"], "would both become 2.html"],
    [["2.ipynb", "--out", "2.ipynb"], "is a file"],
  ])("%j names the fault and writes nothing", (args, message) => {
    const cwd = twoNotebooks();
    mkdirSync(join(cwd, "other"));
    writeNotebook(cwd, "other/2.ipynb");
    writeFileSync(join(cwd, "other", "cut.ipynb"), '{"cells": [');
    expect(mcip(["export", ...args], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
    expect(existsSync(join(cwd, "html"))).toBe(false);
  });
});
