import { expect, test } from "vitest";
import { mcip } from "../support/mcip";

const SHEET = 'name,S,T\npuzzle,3 3 4,2 2 6\n"=HYPERLINK(1)",5 5,1 9\n';
const run = (args, input = SHEET) => mcip([args[0], "-", ...args.slice(1)], { input });

test("mcip solve --all prints a row for each instance", () => {
  expect(
    run(["solve", "--all"])
      .stdout.split("\n")
      .map((line) => line.split(/ {2,}/)),
  ).toEqual([
    ["Read 2 instances."],
    [""],
    ["instance", "k", "integers", "sum", "parts", "lower bound", "optimal"],
    ["puzzle", "2", "6", "10", "4", "4", "yes"],
    ["=HYPERLINK(1)", "2", "4", "10", "3", "3", "yes"],
    [""],
  ]);
});

test("mcip solve --all leaves no row out of a long sheet", () => {
  const { stdout } = run(["solve", "--all"], JSON.stringify(new Array(250).fill([[2], [1, 1]])));
  expect(stdout.trim().split("\n")).toHaveLength(253);
});

test("mcip solve --csv keeps a name from running as a formula", () => {
  expect(run(["solve", "--csv"]).stdout.split("\r\n")).toEqual([
    "\uFEFFinstance,k,integers,parts,lower bound,optimal,partition",
    'puzzle,2,6,4,4,yes,"{2, 2, 3, 3}"',
    `'=HYPERLINK(1),2,4,3,3,yes,"{1, 4, 5}"`,
    "",
  ]);
});

test("mcip solve --all --json gives each instance's usual result, with its name", () => {
  expect(JSON.parse(run(["solve", "--all", "--json"]).stdout).instances).toMatchObject([
    { name: "puzzle", size: 4, optimal: true },
    { name: "=HYPERLINK(1)", size: 3, parts: { length: 3 } },
  ]);
});

test("mcip verify --csv has a column for each claim, and exits with 1 if one fails anywhere", () => {
  const { stdout, status } = run(["verify", "--csv", "--as-printed", "--claim", "2.7", "--claim", "4.3"]);
  expect(stdout.split("\r\n").slice(0, 2)).toEqual([
    "\uFEFFinstance,k,integers,Lemma 2.7,Lemma 4.3",
    "puzzle,2,6,not-applicable,fails",
  ]);
  expect(status).toBe(1);
  expect(run(["verify", "--all"])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/puzzle.*none +none/),
  });
});

test("mcip verify --csv gives each formula a column of its own", () => {
  const { stdout } = run(["verify", "--csv", "--claim", "MCIP < 4", "--claim", "MCIP = 4"]);
  expect(stdout.split("\r\n").slice(0, 2)).toEqual([
    "\uFEFFinstance,k,integers,MCIP < 4,MCIP = 4",
    "puzzle,2,6,fails,holds",
  ]);
});

test.each([
  [["solve"], SHEET, /holds 2 instances[^]*--all/],
  [["solve", "--all"], "", /no |empty/i],
  [["solve", "--all"], "name,S,T", /no |empty|not/i],
  [["solve", "--csv", "--json"], SHEET, /cannot be used with/],
])("mcip %j on %j exits with 2 and says %s", (args, input, message) => {
  expect(run(args, input)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
});

test("one bad row marks that row, in its own last column, and the rest are solved", () => {
  const { stdout, stderr, status } = run(["solve", "--csv"], "name,S,T\nodd,1 2,4\nsmall,5 5,1 9\n");
  expect(stdout.split("\r\n").slice(0, 3)).toEqual([
    "\uFEFFinstance,k,integers,parts,lower bound,optimal,partition,error",
    expect.stringMatching(/^odd,,,,,,,"Line 2, .*equal sums/),
    'small,2,4,3,3,yes,"{1, 4, 5}",',
  ]);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/1 is faulty[^]*Instance odd: Line 2/)]);
});

test("so does a row that the algorithm cannot take", () => {
  const { stdout, status } = run(
    ["solve", "--all", "--json", "--algorithm", "greedy"],
    "[[[2],[2],[2]],[[2],[2]]]",
  );
  expect([status, JSON.parse(stdout).instances]).toMatchObject([
    2,
    [
      { name: "1", error: expect.stringContaining("exactly two") },
      { size: 1, read: { sizes: [1, 1], sum: "2" } },
    ],
  ]);
});
