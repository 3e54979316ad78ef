// Starts the built `mcip lab` and Chromium for one test, and ends both with it.
import { chromium } from "playwright-core";
import { onTestFinished } from "vitest";
import { startLabCommand } from "../support/lab-command";

/**
 * A page in a new Chromium. `problems` gathers console errors, uncaught exceptions and requests that leave
 * this machine, which are also stopped. A test should end with `expect(problems).toEqual([])`.
 */
export async function newPage(options = {}) {
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });
  onTestFinished(() => browser.close());
  const context = await browser.newContext({
    viewport: { width: 1280, height: 900 },
    permissions: ["clipboard-read", "clipboard-write"],
    ...options,
  });
  context.setDefaultTimeout(90_000);
  const problems: string[] = [];
  context.on("console", (message) => {
    if (message.type() === "error") problems.push(`${message.text()} (${message.location().url})`);
  });
  context.on("weberror", (event) =>
    problems.push(`Uncaught: ${event.error().stack || event.error().message}`),
  );
  await context.route(
    (url) => /^(http|ws)/.test(url.protocol) && url.hostname !== "127.0.0.1",
    (route) => {
      problems.push(`Outside request: ${route.request().url()}`);
      return route.abort();
    },
  );
  return { page: await context.newPage(), problems };
}

/** Opens Lab on a folder, at its first notebook or at `path`, and waits until a notebook can be run. */
export async function openLab(folder, { path = "", env = {}, ...pageOptions } = {}) {
  const [server, { page, problems }] = await Promise.all([
    startLabCommand(folder, { env }),
    newPage(pageOptions),
  ]);
  await page.goto(path ? `${server.origin}/lab/tree/${path}?token=${server.token}` : server.url);
  await (/\.ipynb/.test(path || server.url) ? kernelIdle(page) : page.waitForSelector(".jp-MainAreaWidget"));
  return { page, problems, server };
}

/** Waits until the notebook in front has an idle kernel and Lab's splash screen is gone. */
export async function kernelIdle(page) {
  await page.waitForFunction(() => {
    const kernel = window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel;
    const ready = kernel?.status === "idle" && kernel.connectionStatus === "connected";
    return ready && !document.querySelector("#jupyterlab-splash");
  });
}

/** Runs one of Lab's commands, such as "docmanager:save", to its end. */
export function command(page, id, args = {}) {
  return page.evaluate(
    async ([id, args]) => void (await window.jupyterapp.commands.execute(id, args)),
    [id, args],
  );
}

/** Clicks through the main menu: `menu(page, "Run", "Run All Cells")`. A label may be a RegExp. */
export async function menu(page, top, ...labels) {
  await page.locator(".lm-MenuBar-itemLabel").getByText(top, { exact: true }).click();
  for (const label of labels) await menuItem(page, label).click();
}

export function menuItem(page, label) {
  return page.locator(".lm-Menu-itemLabel:visible").getByText(label, { exact: true }).last();
}

export function dialogButton(page, name) {
  return page.locator(".jp-Dialog").getByRole("button", { name });
}

/** The cells of the notebook in front; `kind` is "Code" or "Markdown". */
export function cells(page, kind = "Code") {
  return page.locator(`.jp-NotebookPanel:visible .jp-${kind}Cell`);
}

/** Replaces a cell's text as a reader would. */
export async function typeInto(cell, text) {
  await cell.locator(".cm-content").click();
  await cell.page().keyboard.press("ControlOrMeta+a");
  await cell.page().keyboard.insertText(text);
}

/** Switches to the "Light" or the "Dark" theme. */
export async function setTheme(page, name) {
  await menu(page, "Settings", "Theme", `JupyterLab ${name}`);
  await page.waitForSelector(`body[data-jp-theme-name="JupyterLab ${name}"]`, { state: "attached" });
  await page.waitForSelector("#jupyterlab-splash", { state: "detached" });
}

/** Waits until a cell's output holds this text. */
export function outputOf(cell, hasText) {
  return cell.locator(".jp-OutputArea-output", { hasText }).first().waitFor();
}

/** Types code into a cell, runs it, and waits for this text in its output. */
export async function run(cell, source, expected) {
  await typeInto(cell, source);
  await cell.page().keyboard.press("Control+Enter");
  await outputOf(cell, expected);
}
