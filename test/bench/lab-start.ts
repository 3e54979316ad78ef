// Times `mcip lab`, from its start to a notebook that can be run, and to that notebook's first result.
// Chromium is running already, with an empty cache. Run `npm run build` first.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { PACKAGE_ROOT } from "../../lib/package-root";

const RUNS = 5;
const KERNEL = "window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel";

async function timeOneStart(): Promise<Record<string, number>> {
  const folder = mkdtempSync(join(tmpdir(), "mcip-lab-start-"));
  cpSync(join(PACKAGE_ROOT, "notebooks"), join(folder, "notebooks"), { recursive: true });
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  const start = performance.now();
  const seconds = (): number => (performance.now() - start) / 1000;
  const server = spawn(
    process.execPath,
    [join(PACKAGE_ROOT, "dist/cli/main.js"), "lab", folder, "--port", "0", "--no-browser"],
    {
      env: { ...process.env, MCIP_LAB_DATA: join(folder, ".data") },
    },
  );
  try {
    const [printed] = await once(server.stdout, "data");
    const address = seconds();
    await page.goto(/http:\S+/.exec(String(printed))![0], { waitUntil: "commit" });
    await page.waitForFunction(
      `${KERNEL}?.status === "idle" && !document.querySelector("#jupyterlab-splash")`,
    );
    const ready = seconds();
    await page.evaluate(`${KERNEL}.requestExecute({ code: "1 + 1" }).done.then(() => {})`);
    return { address, ready, result: seconds() };
  } finally {
    server.kill();
    await Promise.all([once(server, "close"), browser.close()]);
    rmSync(folder, { recursive: true });
  }
}

async function main(): Promise<void> {
  const runs: Record<string, number>[] = [];
  while (runs.length < RUNS) runs.push(await timeOneStart());
  for (const step of Object.keys(runs[0])) {
    const times = runs.map((run) => run[step]).sort((a, b) => a - b);
    console.log(`${step}: ${times[RUNS >> 1].toFixed(1)} s (median of ${RUNS})`);
  }
}

void main();
