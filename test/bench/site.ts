// How large a site is, and how soon it and the local Lab are of use in a Chromium with an empty cache.
import { execFileSync, spawn } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { type Page, chromium } from "playwright-core";
import { PACKAGE_ROOT } from "../../lib/package-root";
import { hostFolder } from "../support/file-host";

const RUNS = Number(process.argv[2] ?? 5);
const MCIP = join(PACKAGE_ROOT, "dist", "cli", "main.js");
const NOTEBOOK = "window.jupyterapp?.shell.currentWidget";
const READY = `${NOTEBOOK}?.sessionContext?.session?.kernel?.status === "idle" && !document.querySelector("#jupyterlab-splash")`;
/** Gives the outputs of the first code cell, once it has run and the page has been drawn. */
const RUN_FIRST_CELL = `(async () => {
  const { content } = ${NOTEBOOK};
  content.activeCellIndex = content.widgets.findIndex(({ model }) => model.type === "code");
  content.activeCell.model.outputs.clear();
  await jupyterapp.commands.execute("notebook:run-cell");
  await new Promise(requestAnimationFrame);
  return content.activeCell.model.outputs.toJSON().map(({ output_type }) => output_type);
})()`;

const samples = new Map<string, { target: number | undefined; values: number[] }>();

function record(name: string, target: number | undefined, value: number): void {
  samples.set(name, { target, values: [...(samples.get(name)?.values ?? []), value] });
}

const FIRST_PAINT = `new Promise((resolve) => new PerformanceObserver((list) => {
  for (const { startTime } of list.getEntriesByName("first-contentful-paint")) resolve(startTime);
}).observe({ type: "paint", buffered: true }))`;

/** `seconds` counts from when the browser is there. */
async function inNewBrowser(visit: (page: Page, seconds: () => number) => Promise<void>): Promise<void> {
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
    page.setDefaultTimeout(120_000);
    const start = performance.now();
    await visit(page, () => (performance.now() - start) / 1000);
  } finally {
    await browser.close();
  }
}

async function runFirstCell(page: Page): Promise<void> {
  const outputs = await page.evaluate<string[]>(RUN_FIRST_CELL);
  if (outputs.includes("error")) throw new Error("The first cell failed.");
}

async function measureSite(folder: string): Promise<void> {
  const site = join(folder, "site");
  execFileSync(process.execPath, [MCIP, "site", "--out", site]);
  const sizeOf = (name: string): number => statSync(join(site, name)).size;
  const names = readdirSync(site, { recursive: true, encoding: "utf8" });
  record("The whole site, MB", 40, names.reduce((total, name) => total + sizeOf(name), 0) / 1e6);
  const [largest] = names.filter((name) => name.endsWith(".html")).sort((a, b) => sizeOf(b) - sizeOf(a));

  const host = await hostFolder(site, { gzip: true });
  // A real host has its files compressed already.
  for (const name of names) await (await fetch(`${host.origin}/${name}`)).arrayBuffer();
  for (let run = 0; run < RUNS; run++) {
    await inNewBrowser(async (page) => {
      await page.goto(`${host.origin}/${largest}`, { waitUntil: "commit" });
      // The page's security policy forbids the eval with which waitForFunction polls.
      const painted = await page.evaluate<number>(FIRST_PAINT);
      record("The largest chapter shows, s", 1, painted / 1000);
    });
    await inNewBrowser(async (page, seconds) => {
      host.sent = 0;
      await page.goto(`${host.origin}/lab/`, { waitUntil: "commit" });
      await page.waitForFunction(READY);
      record("Site: the notebook is ready, s", undefined, seconds());
      await runFirstCell(page);
      record("Site: the first cell's result, s", 6, seconds());
      record("Site: fetched by then, MB gzipped", 8, host.sent / 1e6);
    });
  }
  host.close();
}

async function measureLocalLab(folder: string): Promise<void> {
  const notebooks = join(folder, "notebooks");
  cpSync(join(PACKAGE_ROOT, "notebooks"), notebooks, { recursive: true });
  for (let run = 0; run < RUNS; run++) {
    await inNewBrowser(async (page, seconds) => {
      const server = spawn(process.execPath, [MCIP, "lab", notebooks, "--port", "0", "--no-browser"], {
        env: { ...process.env, MCIP_LAB_DATA: join(folder, `settings-${run}`) },
        stdio: ["ignore", "pipe", "inherit"],
      });
      try {
        for await (const line of createInterface(server.stdout)) {
          const [url] = /http:\S+token=\S+/.exec(line) ?? [];
          if (!url) continue;
          await page.goto(url, { waitUntil: "commit" });
          break;
        }
        await page.waitForFunction(READY);
        record("mcip lab: the notebook is ready, s", 4, seconds());
        await runFirstCell(page);
        record("mcip lab: the first cell's result, s", undefined, seconds());
      } finally {
        server.kill();
      }
    });
  }
}

async function main(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "mcip-bench-"));
  try {
    await measureSite(folder);
    await measureLocalLab(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
  for (const [name, { target, values }] of samples) {
    const median = values.toSorted((a, b) => a - b)[values.length >> 1];
    const verdict =
      target === undefined ? "" : `  (target ${target}: ${median <= target ? "met" : "MISSED"})`;
    console.log(`${name.padEnd(40)}${median.toFixed(2).padStart(7)}${verdict}`);
  }
}

void main();
