import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { instanceFigure, table } from "../../lib/figures";
import { saveFigure } from "../../lib/figures/save-figure";
import { scratchFolder } from "../support/mcip";

test("saveFigure writes a figure, with its title as text", async () => {
  const path = join(scratchFolder(), "bars.svg");
  await saveFigure(path, instanceFigure([3, 4], [7], { title: "<script> & co" }));
  const svg = readFileSync(path, "utf8");
  expect(svg).toContain("&lt;script&gt; &amp; co");
  expect(svg).not.toContain("<script");
});

test("saveFigure writes nothing for a table, another format or swapped arguments", async () => {
  const folder = scratchFolder();
  await expect(saveFigure(join(folder, "a.svg"), table([{ a: 1 }]))).rejects.toThrow("Only a figure");
  await expect(saveFigure(join(folder, "a.png"), [[1], [1]])).rejects.toThrow("must end in .svg");
  await expect(saveFigure([[1], [1]], join(folder, "a.svg"))).rejects.toThrow(
    'saveFigure("cuts.svg", figure)',
  );
  expect(readdirSync(folder)).toEqual([]);
});
