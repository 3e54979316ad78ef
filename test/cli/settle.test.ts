import { expect, test } from "vitest";
import { mcip } from "../support/mcip";

const settle = (input, ...flags) => mcip(["settle", "-", ...flags], { input });

test("mcip settle --json asks what a heading means, and then makes the right person pay", () => {
  const sheet = "name,to pay\nAnn,12.50\nBo,-12.50\n";
  expect(settle(sheet, "--json")).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining('--pays "to pay"'),
  });
  expect(JSON.parse(settle(sheet, "--json", "--pays", "to pay").stdout)).toMatchObject({
    transfers: [{ from: "Ann", to: "Bo", cents: "1250" }],
    optimal: true,
    lowerBound: 1,
  });
});

test("mcip settle says what it read, and whose cent it absorbed", () => {
  expect(settle("Ann: 6.67\nBo: −3.33\nCy: −3.33", "--absorb-rounding").stdout).toBe(
    [
      "Read 3 balances: 2 to pay 6.66, and 1 to get 6.67.\n",
      "Rounding: the balance of Ann is taken as 6.66, not 6.67.",
      "2 transfers, proven to be the fewest.\n",
      "  Bo pays Ann 3.33",
      "  Cy pays Ann 3.33\n",
    ].join("\n"),
  );
});
