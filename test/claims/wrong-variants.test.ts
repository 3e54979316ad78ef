import { expect, test } from "vitest";
import { CLAIMS, hunt } from "../../lib/claims";
import { huntDefinition } from "../../lib/claims/hunt/hunt";
import { definitionOf } from "../../lib/claims/registry";

const IDS = [...CLAIMS.map(({ id }) => id), "pairing"];

/** For each claim: a piece of its check, and a wrong one to put in its place. */
const VARIANTS = [
  ["2.1", ">= largest", "> largest"],
  ["2.2", "n - 1", "n - 2"],
  ["2.3", "2 * MCIP", "3 / 2 * MCIP"],
  ["2.4", "size1 - 1", "size1"],
  ["2.4", ">= size1", "= size1"], // True of every minimum partition, so only a poor one catches it.
  ["2.4", "related = components", "related = 1"],
  ["2.4", "partitioned = components", "partitioned = 1"],
  ["2.5", ">=", "="],
  ["2.5", "- CIP", "- CIP + 1"],
  ["2.6", "= m + n", "= m + n - 1"],
  ["2.7", "n - 1", "n - 2"],
  ["2.8", "(c - 1) / c", "c / (c + 1)"],
  ["2.9", "withoutX + 1", "withoutX + 2"],
  ["3.1", "70", "7"],
  ["3.2", "3 * kept", "2 * kept"],
  ["3.3", "+ hasE", "+ 0"],
  ["3.4", "CIP - MCIP", "(CIP - MCIP) / 2"],
  ["3.5", "70", "7"],
  ["3.5", "CIP - MCIP", "(CIP - MCIP) / 2"],
  ["3.6", "k * MCIP", "MCIP"],
  ["3.6", "CIP - MCIP", "(CIP - MCIP) / 2"],
  ["4.1", "4 * (q3 + q4)", "3 / 2 * (q3 + q4)"],
  ["4.2", "4 / 5", "5 / 6"],
  ["4.3", "- q3", "- 2 * q3"],
  ["4.4", "5 / 4", "1"],
  ["5.1", "k + 1", "k"],
  ["5.2", "k * MCIP", "(k - 1) * MCIP"],
  ["5.3", "(3 * k - 2)", "(3 * k + 1)"],
  ["5.4", "rho", "2 / 3 * rho"],
  ["pairing", "5 * k / 8", "3 * k / 8"],
];

function withWrongPiece(claim, right, wrong) {
  const change = (checks) =>
    checks?.map((line) => ({ ...line, formula: line.formula.replace(right, wrong) }));
  const cases = (evidence) => claim.cases(evidence).map((each) => ({ ...each, checks: change(each.checks) }));
  return { ...claim, checks: change(claim.checks), cases: claim.cases && cases };
}

test("every claim has a wrong variant", () => {
  expect([...new Set(VARIANTS.map(([id]) => id))]).toEqual(IDS);
});

test.each(VARIANTS)("the check of %s fails once %j becomes %j", (id, right, wrong) => {
  const { result } = huntDefinition(withWrongPiece(definitionOf(id), right, wrong), {
    tries: 800,
    timeLimit: Infinity,
  });
  expect(result?.verdict).toBe("fails");
});

test.each(IDS)("hunt(%j, { steps }) finds nothing against the claim or its proof", (id) => {
  const { counterexample, verdicts } = hunt(id, {
    steps: true,
    tries: id.startsWith("3") ? 60 : 300,
    timeLimit: Infinity,
  });
  expect(counterexample).toBeNull();
  expect(verdicts.holds).toBeGreaterThan(30);
});
