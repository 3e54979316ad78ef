import { expect, onTestFinished, test } from "vitest";
import * as approx from "../../lib/approx";
import { OutOfTime } from "../../lib/core";
import { setWarningListener } from "../../lib/core/warnings";

const PAIR = [
  [3, 3, 4],
  [2, 2, 6],
];

function warningsOf(name, options) {
  const warnings = [];
  setWarningListener((message) => warnings.push(message));
  onTestFinished(() => setWarningListener());
  approx[name](PAIR, options);
  return warnings;
}

test.each([
  ["greedy", { algorithm: "best" }],
  ["greedy", { seed: 2 }],
  ["kGreedy", { timeLimit: 1 }],
  ["kImproved", { order: "random" }],
  ["fiveFourths", { memoryLimit: 9 }],
  ["approximateSetPacking", { rule: "largest" }],
  ["removeCommonIntegers", { seed: 2 }],
  ["packingCollection", { order: "random" }],
])("%s warns that it ignores %j", (name, options) => {
  expect(warningsOf(name, options)).toEqual([
    expect.stringContaining(`${name} ignores the option ${Object.keys(options)}`),
  ]);
});

test.each([
  ["greedy", { rule: "random", seed: 2, onStep() {} }],
  ["fiveFourths", { order: "random", seed: 2, timeLimit: 100, algorithm: undefined }],
])("%s does not warn of %j", (name, options) => {
  expect(warningsOf(name, options)).toEqual([]);
});

test.each(["fiveFourths", "approximateSetPacking"])(
  "%s keeps its time limit in the plain code too",
  (name) => {
    expect(() => approx[name](PAIR, { order: "random", timeLimit: 0 })).toThrow(OutOfTime);
  },
);

test.each(["greedy", "fiveFourths", "kGreedy", "kImproved", "pairAndMerge"])(
  "%s gives its size, as solve does",
  (name) => {
    const { size, parts } = approx[name]({ multisets: PAIR });
    expect(size).toBe(parts.length);
  },
);
