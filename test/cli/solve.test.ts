import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { warnIfStopped } from "../../lib/cli/limits";
import { withProgress } from "../../lib/cli/progress";
import { solutionText } from "../../lib/cli/solution-text";
import { toCommonPartition, uniformInstance } from "../../lib/core";
import { solve } from "../../lib/exact";
import { MCIP, mcip, scratchFolder } from "../support/mcip";

const PUZZLE = "[[3,3,4],[2,2,6]]";
const run = (flags, input = PUZZLE) => mcip(["solve", "-", ...flags], { input });

test.each(["best", "greedy", "five-fourths", "k-greedy", "k-improved"])(
  "mcip solve --json --algorithm %s prints a valid partition, with its values as strings",
  (algorithm) => {
    const { status, stdout, stderr } = run(["--json", "--algorithm", algorithm]);
    expect([status, stderr]).toEqual([0, ""]);
    const { size, lowerBound, optimal, parts } = JSON.parse(stdout);
    expect(toCommonPartition(JSON.parse(PUZZLE), parts).parts).toHaveLength(size);
    expect([lowerBound, optimal, typeof parts[0].value]).toEqual([4, size === 4, "string"]);
  },
);

test("mcip solve shows the verdict and how each integer is cut", () => {
  const { stdout } = run([]);
  expect(stdout).toMatch(/^Read k = 2, \|S\| = 3, \|T\| = 3, sum 10\.\n\n4 parts, proven optimal\.\n/);
  expect(stdout).toContain("S\n  3 = 3\n  3 = 3\n  4 = 2 + 2\n\nT\n  2 = 2\n  2 = 2\n  6 = 3 + 3\n");
});

test("mcip solve that runs out of time exits with 0, and warns on stderr alone", () => {
  const { status, stdout, stderr } = run(["--json", "--time-limit", "0"]);
  expect([status, JSON.parse(stdout).optimal]).toEqual([0, false]);
  expect(stderr).toContain("stopped before the optimum was proven");
});

test.each([
  [["--time-limit", "soon"], PUZZLE, /'soon' is invalid/],
  [["--time-limit", ""], PUZZLE, /0 or more/],
  [["--memory-limit", "0"], PUZZLE, /1 or more/],
  [["--algorithm", "fast"], PUZZLE, /best, greedy/],
  [["--algorithm", "greedy"], "[[2],[2],[1,1]]", /exactly two multisets/],
  [[], "[[1,2],[4]]", /equal sums/],
])("mcip solve %j on %s exits with 2 and names the cause", (flags, input, message) => {
  const { status, stdout, stderr } = run([...flags, "--json"], input);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(message);
});

test("solutionText shortens a large solution and says so", () => {
  const text = solutionText(solve(uniformInstance({ sizes: [500, 500] }), { algorithm: "greedy" }));
  expect(text.split("\n").length).toBeLessThan(130);
  expect(text).toMatch(/by greedy\. The optimum is between[^]*… 450 more[^]*--json/);
});

test("solutionText uses labels, without their control characters", () => {
  expect(solutionText(solve([2], [1, 1]), ["\u001b[2JA", "B"])).toContain("\n [2JA\n  2 = 1 + 1\n\nB\n");
});

test.each([
  [true, "\r\u001b[K1 s: busy\r\u001b[K2 s: busy\r\u001b[K6 s: busy\r\u001b[K"],
  [false, "1 s: busy\n6 s: busy\n"],
])("withProgress with isTTY %s writes %j", (isTTY, expected) => {
  let written = "";
  const stream = { isTTY, write: (text) => (written += text) };
  withProgress(
    (onProgress) => [1, 2, 6].forEach((seconds) => onProgress({ seconds, message: "busy" })),
    stream,
  );
  expect(written).toBe(expected);
});

test("mcip solve --json has what was read in a field, and says on stderr what was left out", () => {
  const { stdout, stderr } = run(["--json"], "S = {3, 3, 4}\nT = {2, 2, 6}\nMCIP = {1, 1, 2, 2, 4}");
  const notes = ["Left out of line 3: MCIP = {1, 1, 2, 2, 4}"];
  expect(JSON.parse(stdout)).toMatchObject({
    size: 4,
    stopped: "proven",
    read: { k: 2, sizes: [3, 3], sum: "10", notes },
  });
  expect(stderr).toBe(`mcip: ${notes[0]}\n`);
});

test.each([
  ["time", "--time-limit above 10 s"],
  ["memory", "--memory-limit above 64 MB"],
  ["out-of-reach", "more time will not help"],
])("a search that stopped for %s gets the advice: %s", (stopped, advice) => {
  const error = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => error.mockRestore());
  warnIfStopped({ finished: false, stopped, algorithm: "best" }, { timeLimit: 10, memoryLimit: 64 });
  expect(error.mock.calls).toEqual([[expect.stringContaining(advice)]]);
});

test.skipIf(process.platform === "win32")(
  "Ctrl-C gives the best so far for every row, even if npx repeats it",
  async () => {
    const hard = uniformInstance({ sizes: [150, 150], maxValue: 10n ** 7n }).map((each) => each.map(String));
    const child = spawn(process.execPath, [MCIP, "solve", "-", "--all", "--json", "--time-limit", "600"]);
    onTestFinished(() => void child.kill("SIGKILL"));
    child.stdin.end(JSON.stringify([JSON.parse(PUZZLE), hard, hard]));
    let stdout = "";
    child.stdout.on("data", (piece) => (stdout += piece));
    // Progress is first reported after a second of search, long after the watch for Ctrl-C has begun.
    await once(child.stderr, "data");
    await new Promise((resolve) => setTimeout(resolve, 1000));
    child.kill("SIGINT");
    setTimeout(() => child.kill("SIGINT"), 2);
    const [status] = await once(child, "close");
    const { instances } = JSON.parse(stdout);
    expect([status, instances.map(({ stopped }) => stopped)]).toEqual([
      130,
      ["proven", "interrupted", "interrupted"],
    ]);
    expect(toCommonPartition(hard, instances[1].parts).size).toBe(instances[1].size);
  },
);

test("a crash has a status of its own", () => {
  const sabotage = join(scratchFolder(), "sabotage.cjs");
  writeFileSync(sabotage, "JSON.stringify = () => { throw new TypeError('broken'); };");
  const env = { ...process.env, NODE_OPTIONS: `--require "${sabotage.replaceAll("\\", "/")}"` };
  expect(mcip(["solve", "-", "--json"], { input: PUZZLE, env })).toMatchObject({
    status: 70,
    stderr: expect.stringMatching(/a fault in mcip-kit[^]*broken/),
  });
});

test("mcip solve --figure saves an SVG, and refuses a bad path before it searches", () => {
  const path = join(scratchFolder(), "cuts.svg");
  expect(run(["--figure", join(path, "no.svg")])).toMatchObject({ status: 2, stdout: "" });
  expect(existsSync(path)).toBe(false);
  expect(JSON.parse(run(["--json", "--figure", path]).stdout).size).toBe(4);
  expect(readFileSync(path, "utf8")).toMatch(/^<\?xml[^]*<svg[^]*4 parts, proven optimal/);
});
