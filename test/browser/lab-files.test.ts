import { randomBytes } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { code, folderWith, markdown, notebook } from "../support/lab-notebooks";
import { scratchFolder } from "../support/mcip";
import {
  cells,
  command,
  dialogButton,
  kernelIdle,
  menu,
  menuItem,
  openLab,
  run,
  setTheme,
  typeInto,
} from "./lab";

const until = (check) => vi.waitUntil(check, { timeout: 90_000 });
const textOf = (...names) => (existsSync(join(...names)) ? readFileSync(join(...names), "utf8") : "");

async function onFile(page, name, label) {
  await page.locator(".jp-DirListing-itemText").getByText(name, { exact: true }).click({ button: "right" });
  await menuItem(page, label).click();
}

async function downloaded(page, action) {
  const [download] = await Promise.all([page.waitForEvent("download"), action()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

test("a reader makes, renames, saves, reverts, exports, uploads, downloads and deletes files", async () => {
  const folder = folderWith({ "twice.ts": "" });
  const { page, problems } = await openLab(folder);

  await page.locator(".jp-DirListing-item", { hasText: "twice.ts" }).dblclick();
  const editor = page.locator(".jp-FileEditor");
  await typeInto(editor, "export const twice = (n: number): number => 2 * n;\n");
  await page.keyboard.press("Control+s");
  await until(() => textOf(folder, "twice.ts").includes("2 * n"));
  await page.locator("#jp-main-statusbar").getByText("TypeScript", { exact: true }).waitFor();

  await menu(page, "File", "New", "Notebook");
  await kernelIdle(page);
  await run(cells(page).first(), 'import { twice } from "./twice"; twice(21)', "42");
  await page.keyboard.press("Control+s");
  await page.locator(".jp-Dialog input[type=text], .jp-Dialog input:not([type])").fill("my é #1.ipynb");
  await dialogButton(page, /^Rename/).click();
  await until(() => textOf(folder, "my é #1.ipynb").includes("twice(21)"));
  await until(() => textOf(folder, ".ipynb_checkpoints", "my é #1-checkpoint.ipynb").includes("twice(21)"));

  await typeInto(cells(page).first(), "a mistake");
  await menu(page, "File", /^Revert Notebook to Checkpoint/);
  await dialogButton(page, /^Revert/).click();
  await cells(page).getByText("twice(21)").waitFor();

  const exported = await downloaded(page, () => menu(page, "File", "Save and Export Notebook As", "HTML"));
  expect([exported.name, String(exported.bytes)]).toEqual([
    "my é #1.html",
    expect.stringMatching(/<main>[^]*42/),
  ]);

  // Lab sends a file of more than 1 MB in chunks.
  const buffer = randomBytes(2_500_000);
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    page.getByTitle("Upload Files").first().click(),
  ]);
  await chooser.setFiles({ name: "data.bin", mimeType: "application/octet-stream", buffer });
  expect((await downloaded(page, () => onFile(page, "data.bin", "Download"))).bytes.equals(buffer)).toBe(
    true,
  );

  await onFile(page, "data.bin", "Rename");
  await page.locator(".jp-DirListing-editor").fill("other.bin");
  await page.keyboard.press("Enter");
  await onFile(page, "other.bin", "Delete");
  await dialogButton(page, "Delete").click();
  await until(() => !existsSync(join(folder, "other.bin")) && !existsSync(join(folder, "data.bin")));
  expect(problems).toEqual([]);
});

test("links lead between notebooks, edits are autosaved, and the theme outlasts the server", async () => {
  const folder = folderWith({
    "notebooks/01.ipynb": notebook(markdown("[onward](02%20next.ipynb#Far-down) [manual](../docs/a.md)")),
    "notebooks/02 next.ipynb": notebook(code("1"), markdown("text\n\n".repeat(90)), markdown("## Far down")),
    "docs/a.md": "# The manual",
  });
  const env = { MCIP_LAB_DATA: scratchFolder() };
  const { page, problems, server } = await openLab(folder, { env });
  await page.getByRole("link", { name: "manual" }).click();
  await page.getByRole("heading", { name: "The manual" }).waitFor();
  await command(page, "application:close");
  await page.getByRole("link", { name: "onward" }).click();
  const heading = page.getByRole("heading", { name: "Far down" });
  await until(async () => (await heading.boundingBox())?.y < 900);
  await kernelIdle(page);

  await menu(page, "Settings", "Settings Editor");
  await page.locator(".jp-PluginList-entry", { hasText: "Document Manager" }).click();
  await page.locator('input[id$="autosaveInterval"]').fill("1");
  await page.waitForResponse(
    (response) => response.request().method() === "PUT" && /docmanager/.test(response.url()),
  );
  await command(page, "docmanager:open", { path: "notebooks/02 next.ipynb" });
  await typeInto(cells(page).first(), "autosaved");
  await until(() => textOf(folder, "notebooks", "02 next.ipynb").includes("autosaved"));

  await setTheme(page, "Dark");
  expect(problems).toEqual([]);
  await page.close();
  await server.stop();
  const later = await openLab(folder, { env });
  await later.page.waitForSelector('body[data-jp-theme-name="JupyterLab Dark"]', { state: "attached" });
  await later.page.locator(".lm-TabBar-tabLabel", { hasText: "02 next.ipynb" }).waitFor();
  expect(later.problems).toEqual([]);
});
