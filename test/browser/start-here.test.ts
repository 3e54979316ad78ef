import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PACKAGE_ROOT } from "../../lib/package-root";
import { scratchFolder } from "../support/mcip";
import { cells, command, kernelIdle, menu, openLab, outputOf, run } from "./lab";

const TOUR = join("notebooks", "00-start-here.ipynb");

test("Lab opens on the tour, runs and draws it, keeps an edit through a reload and typesets a chapter, offline and with no error", async () => {
  const folder = scratchFolder();
  cpSync(join(PACKAGE_ROOT, "notebooks"), join(folder, "notebooks"), { recursive: true });
  const { page, problems } = await openLab(folder);
  const plot = page.locator(".js-plotly-plot .main-svg").first();
  await plot.waitFor();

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
  await expect
    .poll(() => readFileSync(join(folder, TOUR), "utf8"), { timeout: 90_000 })
    .toContain("[1, 2, 7]");

  await page.reload();
  await kernelIdle(page);
  await cells(page).first().getByText("[1, 2, 7]").waitFor();
  await outputOf(cells(page).first(), "4 parts");
  await plot.waitFor();

  // The tour has no formulas. A chapter has them in its text and in its stored checks.
  await page.getByRole("link", { name: "3. Bounds and greedy" }).click();
  await cells(page, "Markdown").locator("mjx-container").first().waitFor();
  await cells(page).locator(".jp-OutputArea-output mjx-container").first().waitFor();
  await kernelIdle(page);
  expect(problems).toEqual([]);
});
