import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { NOTEBOOKS_FOLDER, buildNotebook, notebookNames } from "../../lib/build/notebooks";
import { parseNotebook } from "../../lib/notebook/format";
import { comparable } from "./comparable";

test("every notebook has a source, and every source a notebook", () => {
  const notebooks = readdirSync(NOTEBOOKS_FOLDER).filter((file) => /^\d\d-.*\.ipynb$/.test(file));
  expect(notebooks.sort()).toEqual(notebookNames().map((name) => `${name}.ipynb`));
});

test.each(notebookNames())("%s runs without an error, and gives the committed notebook", async (name) => {
  const fresh = await buildNotebook(name);
  const committed = parseNotebook(readFileSync(join(NOTEBOOKS_FOLDER, `${name}.ipynb`)));
  const advice = `The notebook has drifted from its source; run: npm run notebooks -- ${name}`;
  expect(comparable(committed), advice).toEqual(comparable(fresh));

  const outputs = fresh.cells.flatMap((cell) => cell.outputs ?? []);
  expect(outputs.filter(({ name }) => name === "stderr")).toEqual([]);
  const figures = outputs.filter(({ data }) => data?.["application/vnd.plotly.v1+json"]);
  expect(figures.filter(({ data }) => !data["image/svg+xml"]).map(({ data }) => data["text/plain"])).toEqual([]);
});

test.each(notebookNames())("the code cells of %s are short enough to take in at a glance", (name) => {
  const source = readFileSync(join(NOTEBOOKS_FOLDER, "source", `${name}.md`), "utf8");
  const cells = [...source.matchAll(/^```ts.*\n([^]*?)\n```/gm)].map(([, code]) => code.split(/\r?\n/));
  expect(cells.length).toBeGreaterThan(3);
  expect(cells.filter((lines) => lines.length > 15)).toEqual([]);
  expect(cells.flat().filter((line) => line.length > 96)).toEqual([]);
});
