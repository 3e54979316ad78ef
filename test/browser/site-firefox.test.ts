// The student's main path in Firefox (/usr/bin/firefox-esr, or the program that FIREFOX names), over WebDriver BiDi.
import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { launch } from "puppeteer-core";
import { expect, onTestFinished, test } from "vitest";
import { findExercise } from "../../lib/course/exercise/load";
import { mcip, scratchFolder } from "../support/mcip";
import { command, kernelIdle } from "./lab";
import { execute, newHost, sourcesIn, untilKept, untilStored } from "./site";

// Rarely, a call into Firefox is never answered. The cause is not known, so that fault alone gets a second try.
const retry = { count: 1, condition: /script\.callFunction timed out/ };

test(
  "in Firefox a student answers, stops a loop, reloads offline and downloads, and gets the page's score",
  { retry },
  async () => {
    const host = await newHost();
    host.publish("assign", "hw1", "--exercise", "verifier", "--site");
    const downloads = scratchFolder();
    const browser = await launch({
      browser: "firefox",
      executablePath: process.env.FIREFOX ?? "/usr/bin/firefox-esr",
      extraPrefsFirefox: { "browser.download.folderList": 2, "browser.download.dir": downloads },
      timeout: 120_000,
    });
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    await page.setViewport({ width: 1280, height: 900 });
    const problems = [];
    page.on("pageerror", (error) => problems.push(error.message));

    const { solution, points, chapter } = findExercise("verifier");
    await page.goto(`${host.origin}/hw1/site/`);
    await Promise.all([
      page.waitForNavigation(),
      page.click(`.chapters a[href*="path=notebooks/0${chapter}"]`),
    ]);
    await kernelIdle(page);
    await page.evaluate((solution) => {
      const { cells } = window.jupyterapp.shell.currentWidget.context.model.sharedModel;
      cells.find(({ id }) => id === "verifier-answer").setSource(solution);
    }, solution);
    await command(page, "notebook:run-all-cells");
    const path = new URL(await page.evaluate(() => location.href)).searchParams.get("path");
    await untilStored(page, path, `${points}/${points}`);

    const endless = execute(page, 'const kept = 7; console.log("started"); while (true) {}');
    await page.waitForFunction(() => window.outputSoFar?.includes("started"));
    await command(page, "notebook:interrupt-kernel");
    expect(await endless).toContain("is still there");
    expect(await execute(page, "kept")).toBe("7");
    expect(await execute(page, 'null!;\nthrow new Error("no");')).toContain("line 2: throw");

    await untilKept(page, join(host.root, "hw1", "site"));
    host.down = true;
    await page.reload();
    await kernelIdle(page);
    expect(await sourcesIn(page)).toContain(solution);
    expect(await execute(page, 'import { showProgress } from "mcip-kit"; await showProgress();')).toContain(
      `${points} of ${points} autograded points`,
    );
    await page.click(".mcip-download");
    const zip = join(downloads, "hw1.zip");
    await expect.poll(() => existsSync(zip) && statSync(zip).size, { timeout: 60_000 }).toBeGreaterThan(0);
    const graded = mcip(["grade", zip, "--assignment", "hw1", "--student", "ann", "--json"], {
      cwd: host.root,
    });
    expect(JSON.parse(graded.stdout).submissions).toMatchObject([{ score: points, maxScore: points }]);
    expect([problems, host.missing]).toEqual([[], []]);
  },
);
