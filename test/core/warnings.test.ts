import { expect, test } from "vitest";
import { greedy } from "../../lib/approx";
import * as core from "../../lib/core";
import { solve } from "../../lib/exact";
import { readInstances, writeInstance } from "../../lib/io";
import { collectWarnings } from "../io/warnings";

const warnings = collectWarnings();
const [loaded] = readInstances("3 3 4\n2 2 6");

test("an option of a related call is warned of once, and the call goes on", () => {
  for (let round = 0; round < 3; round++) expect(solve(loaded, { rule: "largest" }).size).toBe(4);
  greedy(loaded, { algorithm: "best" });
  core.uniformInstance({ sizes: [2, 2], parts: 3 });
  expect(warnings.map((warning) => warning.split(".")[0])).toEqual([
    "solve ignores the option rule",
    "greedy ignores the option algorithm",
    "uniformInstance ignores the option parts",
  ]);
});

test("an option that is used, or undefined, is not", () => {
  solve(loaded, { timeLimit: 5, rule: undefined });
  greedy(loaded, { rule: "largest" });
  expect(warnings).toEqual([]);
});

test.each([
  ["toInstance", (instance) => core.toInstance(instance)],
  ["integerCount", (instance) => core.integerCount(instance)],
  ["basicSubmultisets", (instance) => core.basicSubmultisets(instance)],
  ["selectedValues", (instance) => core.selectedValues(instance, [[0], [1]])],
  ["partitionWithValues", (instance) => core.partitionWithValues(instance, [2, 2, 3, 3])],
  ["writeInstance", (instance) => writeInstance(instance, { format: "json" })],
  ["solve", (instance) => solve(instance, { timeLimit: 5 })],
])("%s takes a loaded instance, or a result, as it takes the multisets", (_, call) => {
  expect([call(loaded), call(greedy(loaded))]).toEqual([call(loaded.multisets), call(loaded.multisets)]);
});
