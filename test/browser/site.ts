// Sites on a plain file server, and the steps of a student who uses one.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { hostFolder } from "../support/file-host";
import { mcip, scratchFolder } from "../support/mcip";
import { cells, kernelIdle, newPage } from "./lab";

/** A web host that lasts for one test. `publish` runs mcip in its folder. */
export async function newHost() {
  const root = scratchFolder();
  const host = await hostFolder(root);
  onTestFinished(host.close);
  const publish = (...args) => {
    const { status, stderr } = mcip(args, { cwd: root });
    expect(status, stderr).toBe(0);
  };
  return Object.assign(host, { root, publish });
}

export async function openSite(url, options) {
  const { page, problems } = await newPage(options);
  await visit(page, url);
  return { page, problems };
}

export async function visit(page, url) {
  await (url ? page.goto(url) : page.reload());
  await kernelIdle(page);
  return page;
}

/** The notebook in front, as it would be saved. */
export function notebookIn(page) {
  return page.evaluate(() => window.jupyterapp.shell.currentWidget.context.model.toJSON());
}

export async function sourcesIn(page) {
  return (await notebookIn(page)).cells.map(({ source }) => source);
}

/** Brings the cell with this id into view. */
export async function cellWithId(page, id) {
  await page.evaluate(async (id) => {
    const notebook = window.jupyterapp.shell.currentWidget.content;
    notebook.activeCellIndex = notebook.widgets.findIndex(({ model }) => model.id === id);
    await notebook.scrollToItem(notebook.activeCellIndex, "center");
  }, id);
  return cells(page).and(page.locator(".jp-mod-active"));
}

/** A stored file's text, or undefined if there is none. */
export function storedText(page, path) {
  return page.evaluate(
    (path) =>
      window.jupyterapp.serviceManager.contents.get(path, { content: true, format: "text" }).then(
        ({ content }) => content,
        () => undefined,
      ),
    path,
  );
}

export async function earlierVersions(page) {
  const listed = (await storedText(page, "earlier-versions")) ?? [];
  return Promise.all(listed.map(({ path }) => storedText(page, path)));
}

export function untilStored(page, path, text) {
  return expect.poll(() => storedText(page, path), { timeout: 60_000 }).toContain(text);
}

/** Lab stores which tab is in front only a moment after it changes. */
export function untilLayoutStored(page, path) {
  const inFront = () =>
    page.evaluate(async () => {
      const { data } = await window.jupyterapp.serviceManager.workspaces.fetch("default");
      return data["layout-restorer:data"]?.main?.current;
    });
  return expect.poll(inFront, { timeout: 60_000 }).toBe(`notebook:${path}`);
}

/** Runs code in the kernel of the notebook in front, and gives all the text of its outputs. */
export function execute(page, code) {
  return page.evaluate(async (code) => {
    const future = window.jupyterapp.shell.currentWidget.sessionContext.session.kernel.requestExecute({
      code,
    });
    let text = "";
    future.onIOPub = ({ content }) => {
      text += content.text ?? content.traceback?.join("\n") ?? content.data?.["text/plain"] ?? "";
      window.outputSoFar = text;
    };
    await future.done;
    return text;
  }, code);
}

/** Presses the button, and gives the zip's path and bytes. */
export async function downloadWork(page) {
  const started = page.waitForEvent("download");
  await page.locator(".mcip-download").click();
  const download = await started;
  const path = join(scratchFolder(), download.suggestedFilename());
  await download.saveAs(path);
  return { path, bytes: readFileSync(path) };
}

export function notice(page, hasText) {
  return page.locator(".Toastify__toast", { hasText }).first().waitFor();
}

/** Waits until the browser holds the site's present upload. */
export function untilKept(page, site) {
  const [, version] = /"version":"(\w+)"/.exec(readFileSync(join(site, "service-worker.js"), "utf8"));
  const isKept = () =>
    page.evaluate(async (version) => {
      const { active, installing, waiting } = (await navigator.serviceWorker.getRegistration()) ?? {};
      const cached = (await caches.keys()).some((name) => name.endsWith(version));
      return cached && active?.state === "activated" && !installing && !waiting;
    }, version);
  return expect.poll(isKept, { timeout: 120_000 }).toBe(true);
}
