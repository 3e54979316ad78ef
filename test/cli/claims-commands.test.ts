import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { uniformInstance } from "../../lib/core";
import { MCIP, mcip, scratchFolder } from "../support/mcip";

const PAIR = "[[3,3,4],[2,2,6]]";
const TRIPLES = '{"triples": [["x1","y1","z1"], ["x1","y2","z2"]]}';
const verdicts = ({ stdout }) => JSON.parse(stdout).results.map(({ id, verdict }) => `${id} ${verdict}`);

test("mcip verify --json gives 23 verdicts and exits with 0", () => {
  const run = mcip(["verify", "-", "--json"], { input: TRIPLES });
  expect([run.status, verdicts(run).length]).toEqual([0, 23]);
  expect(verdicts(run)).toEqual(expect.arrayContaining(["2.7 not-applicable", "3.3 holds"]));
});

test("mcip verify --as-printed exits with 1 where the printed text fails", () => {
  const run = mcip(["verify", "-", "--claim", "4.3", "--claim", "4.4", "--as-printed", "--json"], {
    input: PAIR,
  });
  expect([run.status, verdicts(run)]).toEqual([1, ["4.3 fails", "4.4 holds"]]);
});

test("mcip verify --cip takes values, or what solve printed", () => {
  const file = join(scratchFolder(), "cip.json");
  writeFileSync(file, mcip(["solve", "-", "--json"], { input: PAIR }).stdout);
  const shown = (cip) => mcip(["verify", "-", "--claim", "2.5", "--cip", cip], { input: PAIR }).stdout;
  expect(shown("{1, 1, 2, 2, 4}")).toMatch(
    /^Read k = 2.*\n+Your partition is valid, and has 5 parts. The optimum is 4./,
  );
  expect(shown(file)).toContain("has 4 parts. That is the optimum.");
});

test("mcip hunt --json gives the counterexample in decimal strings, or null", () => {
  const found = mcip(["hunt", "4.3", "--as-printed", "--seed", "7", "--json"]);
  expect([found.status, JSON.parse(found.stdout)]).toMatchObject([
    1,
    { counterexample: [["2"], ["1", "1"]], tried: 3 },
  ]);
  const none = mcip(["hunt", "4.3", "--tries", "40", "--json"]);
  expect([none.status, JSON.parse(none.stdout)]).toMatchObject([0, { counterexample: null, tried: 40 }]);
});

test.each([[[]], [["--json"]]])("mcip verify reads back the triples that mcip hunt %j prints", (flags) => {
  const input = mcip(["hunt", "3.3", "--as-printed", ...flags]).stdout;
  expect(verdicts(mcip(["verify", "-", "--claim", "3.3", "--as-printed", "--json"], { input }))).toEqual([
    "3.3 fails",
  ]);
});

test("mcip hunt greedy prints its worst ratio", () => {
  expect(mcip(["hunt", "greedy", "--tries", "100"]).stdout).toMatch(
    /^# Worst ratio found for greedy: \d+\/\d+/,
  );
});

test("mcip reduce gives f's instance, as JSON or as text that solve reads", () => {
  expect(JSON.parse(mcip(["reduce", "-", "--json"], { input: TRIPLES }).stdout)).toMatchObject({
    multisets: [
      ["276", "1092"],
      ["4", "16", "64", "256", "1024", "4"],
    ],
    e: "4",
  });
  const input = mcip(["reduce", "-", "--digits"], { input: TRIPLES }).stdout;
  expect(input).toMatch(/^# Read 2 triples/);
  expect(input).toMatch(/# sum +1 +1 +1 +1 +2/);
  expect(JSON.parse(mcip(["solve", "-", "--json"], { input }).stdout).size).toBe(6);
});

test.each([
  [["verify", "-", "--claim", "9.9"], PAIR, /no claim "9.9"/],
  [["verify", "-", "--cip", "5,5"], PAIR, /not a common integer partition/],
  [["verify", "-", "--time-limit", "soon"], PAIR, /must be a number/],
  [["hunt", "9.9"], "", /no claim "9.9"/],
  [["reduce", "-"], '{"triples": [["a","b","c"], ["a","b","c"]]}', /repeat/],
])("mcip %j exits with 2 and names the cause", (args, input, message) => {
  const { status, stdout, stderr } = mcip(args, { input });
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n +at /);
});

/** Presses Ctrl-C once the command reports progress, which shows that its search is under way. */
async function interrupted(args, input = "") {
  const child = spawn(process.execPath, [MCIP, ...args, "--time-limit", "1e6", "--json"]);
  onTestFinished(() => void child.kill("SIGKILL"));
  child.stdin.end(input);
  child.stderr.once("data", () => child.kill("SIGINT"));
  const [stdout, [status]] = await Promise.all([text(child.stdout), once(child, "close")]);
  return { status, ...JSON.parse(stdout) };
}

test.skipIf(process.platform === "win32")("Ctrl-C makes verify and hunt print what they have", async () => {
  const hard = uniformInstance({ sizes: [100, 100], maxValue: 10n ** 30n }).map((multiset) =>
    multiset.map(String),
  );
  const [verification, worst] = await Promise.all([
    interrupted(["verify", "-", "--claim", "MCIP = 199", "--claim", "2.2"], JSON.stringify(hard)),
    interrupted(["hunt", "greedy", "--tries", "1e9"]),
  ]);
  expect(verification).toMatchObject({
    status: 130,
    stopped: "interrupted",
    results: [{ verdict: "undecided" }, { verdict: "holds" }],
    read: { sizes: [100, 100] },
  });
  expect(worst).toMatchObject({ status: 130, stopped: "interrupted", ratio: expect.stringContaining("/") });
});
