import fc from "fast-check";
import { expect, test } from "vitest";
import { fiveFourths, kGreedy, pairAndMerge } from "../../lib/approx";
import { partitionFault, range } from "../../lib/core";
import { instances } from "../support/arbitraries";

test.each([2, 3, 4, 5, 8])("pairAndMerge of %i multisets is greedy on the 5/4 results of the pairs", (k) => {
  const values = ({ parts }) => parts.map(({ value }) => value);
  fc.assert(
    fc.property(instances({ k }), (instance) => {
      const piles = range(Math.ceil(k / 2))
        .map((index) => instance.slice(2 * index, 2 * index + 2))
        .map((pair) => (pair.length === 2 ? values(fiveFourths(pair)) : pair[0]));
      const partition = pairAndMerge(instance);
      expect(partitionFault(partition)).toBeUndefined();
      expect(values(partition)).toEqual(k === 2 ? piles[0] : values(kGreedy(piles)));
    }),
    { numRuns: 30 },
  );
});
