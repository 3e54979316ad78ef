import { expect, test } from "vitest";
import { greedy } from "../../lib/approx";
import { toOwnPartition } from "../../lib/claims/own-partition";
import { uniformInstance } from "../../lib/core";
import { Budget } from "../../lib/core/budget";

test("values that are listed in the order of the integers need no search", () => {
  const multisets = uniformInstance({ sizes: [40, 40], maxValue: 1e9 });
  const { parts } = greedy(multisets);
  const values = parts.map(({ value }) => value);
  expect(toOwnPartition(multisets, values, new Budget({ timeLimit: 0 })).parts).toEqual(parts);
});
