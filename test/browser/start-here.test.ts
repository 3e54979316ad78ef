import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PACKAGE_ROOT } from "../../lib/io/package-root";
import { scratchFolder } from "../support/mcip";
import { cells, command, kernelIdle, menu, openLab, outputOf, run } from "./lab";

const TOUR = join("notebooks", "00-start-here.ipynb");

test("Lab opens on the tour, runs it, draws and typesets, and keeps an edit through a reload, offline and with no error", async () => {
  const folder = scratchFolder();
  cpSync(join(PACKAGE_ROOT, "notebooks"), join(folder, "notebooks"), { recursive: true });
  const { page, problems } = await openLab(folder);
  const plot = page.locator(".js-plotly-plot .main-svg").first();
  await plot.waitFor();
  await page.locator(".jp-MarkdownCell mjx-container").first().waitFor();

  // With the stored outputs gone, whatever shows next came from the kernel.
  await menu(page, "Edit", "Clear Outputs of All Cells");
  await plot.waitFor({ state: "detached" });
  await command(page, "runmenu:run-all");
  await plot.waitFor();
  await command(page, "docmanager:save");
  const saved = JSON.parse(readFileSync(join(folder, TOUR), "utf8")).cells.filter(
    (cell) => cell.cell_type === "code",
  );
  expect(saved.filter((cell) => cell.source.length > 0 && cell.execution_count === null)).toEqual([]);
  expect(saved.flatMap((cell) => cell.outputs).filter((output) => output.output_type === "error")).toEqual(
    [],
  );

  const edit =
    'import { solve } from "mcip-kit"; console.log(solve([5, 5], [1, 2, 7]).parts.length, "parts")';
  await run(cells(page).first(), edit, "4 parts");
  await kernelIdle(page);
  await page.keyboard.press("Control+s");
  await expect.poll(() => readFileSync(join(folder, TOUR), "utf8"), { timeout: 90_000 }).toContain("4 parts");

  await page.reload();
  await kernelIdle(page);
  await cells(page).first().getByText("[1, 2, 7]").waitFor();
  await outputOf(cells(page).first(), "4 parts");
  await plot.waitFor();
  expect(problems).toEqual([]);
});
