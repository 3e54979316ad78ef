import { expect, test } from "vitest";
import * as kit from "../../lib";

const [S, T] = [
  [3, 3, 4],
  [2, 2, 6],
];
const TRIPLES = [["x", "y", "z"]];

// prettier-ignore
test.each([
  ["solve", [S, T, { timelimit: 5 }], 'There is no option "timelimit". Did you mean timeLimit?'],
  ["greedy", [S, T, { rules: "largest" }], "Did you mean rule?"],
  ["verify", [S, T, { claim: "2.6" }], "Did you mean claims?"],
  ["verify", [TRIPLES, { as_printed: true }], "Did you mean asPrinted?"],
  ["hunt", ["2.2", { trys: 5 }], 'no option "trys". The options are tries, seed, k,'],
  ["referenceMcip", [S, T, { required: 3 }], "Did you mean requiredPart?"],
  ["uniformInstance", [{ sizes: [3, 3], max: 5 }], 'no option "max"'],
  ["readInstance", ["1 2\n3", { bycolumns: true }], "Did you mean byColumns?"],
  ["settleDebts", [[{ name: "A", cents: 1 }, { name: "B", cents: -1 }], { timeout: 1 }], 'no option "timeout"'],
  ["reduceTriples", [TRIPLES, 3], "The options are 3, but they must be an object, as in { base: … }."],
  ["simulateFingerprints", [5], "must be an object"],
  ["uniformInstance", [], "as in { sizes: … }"],
  ["solve", [[1, 2], "x"], 'T is "x", but it must be a list of integers.'],
  ["solve", [S, T, 5], "The last argument is 5, but it must be a list of integers or an object of options."],
  ["writeInstance", [[S, T], "latex"], 'The last argument is "latex"'],
  ["solve", ["{3}, {3}"], "Read text with readInstance"],
  ["solve", [{ S, T }], "Pass the multisets themselves"],
  ["solve", [[[S, T]]], "Remove one pair of brackets."],
  ["solve", [new Set([1, 2]), [3]], "Make one with [...values]."],
  ["assignParts", [3, S], "The list of parts is 3"],
  ["isCommonPartition", [[2, 2, 3, 3]], "Expected a common partition"],
  ["isCommonPartition", [{ multisets: [[1], [1]], parts: [{ value: 1, from: [0, 0] }] }], "use toCommonPartition"],
  ["toCommonPartition", [[S, T], [2, 2, 3, 3]], "use partitionWithValues"],
  ["partValues", [S], "Expected a common partition"],
  ["cipToRmp", [], "Expected a common partition"],
  ["rmpToCip", [[S, T]], "Expected a related partition"],
  ["digitTable", [TRIPLES], "Expected a reduction"],
  ["matchingToCip", [TRIPLES, TRIPLES], "Expected a reduction"],
  ["verificationText", [{ id: "2.6" }], "Expected what verify returns"],
  ["huntText", [{}], "Expected what hunt returns"],
  ["scoreAssembly", [{}], "Expected an assembly"],
  ["formatCents", [12.5], "whole number of cents"],
  ["hunt", ["greedy"], 'write hunt({ algorithm: "greedy" })'],
  ["hunt", [(first, second) => first.length <= second.length], "Write ([S, T]) =>"],
])("%s with %j says: %s", (name, args, message) => {
  expect(() => kit[name](...args)).toThrow(kit.InputError);
  expect(() => kit[name](...args)).toThrow(message);
});
