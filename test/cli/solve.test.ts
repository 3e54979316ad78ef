import { expect, test } from "vitest";
import { withProgress } from "../../lib/cli/progress";
import { solutionText } from "../../lib/cli/solution-text";
import { toCommonPartition, uniformInstance } from "../../lib/core";
import { solve } from "../../lib/exact";
import { mcip } from "../support/mcip";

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
  expect(stdout).toMatch(/^4 parts, proven optimal\.\n/);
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
  const { status, stdout, stderr } = run(flags, input);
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
