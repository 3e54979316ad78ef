import fc from "fast-check";
import { expect, test } from "vitest";
import { solve } from "../../lib/exact";
import { SHAPES } from "../bench/shapes";
import { subsetTableOptimum } from "../bench/subset-table";
import { oracleOptimum } from "./oracle";
import { pairs } from "./pair/support";

test("the oracle agrees with the subset table", () => {
  fc.assert(
    fc.property(pairs({ most: 15, maxValues: [8n, 30n, 100n, 1000n], scales: [1n] }), (instance) => {
      expect(oracleOptimum(instance)).toBe(subsetTableOptimum(instance));
    }),
  );
});

// The oracle is slow where groups are plentiful, so the values grow with the count.
test.each([
  [26, 100n],
  [28, 1000n],
  [30, 10n ** 4n],
  [33, 10n ** 7n],
  [36, 10n ** 5n],
  [40, 10n ** 6n],
])("solve agrees with the oracle on %i integers up to %i, in every shape", (n, maxValue) => {
  const [seed] = fc.sample(fc.nat(), 1);
  for (const [name, shape] of Object.entries(SHAPES)) {
    // It tells equal integers apart, so it cannot take many of them.
    if (name === "duplicates" && n > 26) continue;
    const instance = shape(n, maxValue, seed);
    const { size, optimal } = solve(instance, { timeLimit: Infinity });
    expect({ name, size, optimal }).toEqual({ name, size: oracleOptimum(instance), optimal: true });
  }
});
