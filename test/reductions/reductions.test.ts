import fc from "fast-check";
import { expect, test } from "vitest";
import { partitionFault, range, sum, toCommonPartition } from "../../lib/core";
import { referenceMcip } from "../../lib/exact/reference";
import {
  cipToHalves,
  cipToMatching,
  digitTable,
  matchingFault,
  matchingToCip,
  maximumMatching,
  randomTriples,
  reduceSetPartition,
  reduceTriples,
  toTriples,
} from "../../lib/reductions";

const triplesOf = (text) => text.split(" ").map(([x, y, z]) => [`x${x}`, `y${y}`, `z${z}`]);
const subsetsOf = (items) =>
  range(2 ** items.length).map((mask) => items.filter((_, at) => mask & (1 << at)));
const someTriples = fc
  .record({ sizes: fc.array(fc.integer({ min: 2, max: 5 }), { minLength: 3, maxLength: 3 }), seed: fc.nat() })
  .chain(({ sizes, seed }) =>
    fc
      .integer({ min: Math.max(...sizes), max: Math.min(10, 3 * Math.min(...sizes)) })
      .map((count) => ({ sizes, count, triples: randomTriples({ sizes, count, seed }) })),
  );

test.each([
  [[], /no triples/],
  ["x", /are "x", not a list/],
  [[["a", "b"]], /triple 1 has 2/],
  [[["a", "", "c"]], /Name 2 of triple 1 is ""/],
  [[["a", "b", 1.5]], /Name 3 of triple 1 is 1.5/],
  [triplesOf("111 222 111"), /triple 3 repeats triple 1/],
  [triplesOf("111 212 313 414"), /"y1" of Y occurs a fourth time in triple 4/],
])("toTriples(%j) names the fault", (triples, message) => {
  expect(() => toTriples(triples)).toThrow(message);
});

test("reduceTriples treats one name on two sides as two elements", () => {
  expect(reduceTriples([[1, 1, 1]]).multisets).toEqual([[84n], [4n, 16n, 64n]]);
});

test("matchingFault keeps a name with a line break or an escape on one harmless line", () => {
  const name = "a\n\u001b[2J";
  expect(
    matchingFault([
      [name, "b", "c"],
      [name, "d", "e"],
    ]),
  ).toBe("(a  [2J, b, c) and (a  [2J, d, e) share a  [2J.");
});

test("randomTriples gives valid triples in which every element occurs", () => {
  fc.assert(
    fc.property(someTriples, ({ sizes, count, triples }) => {
      expect(toTriples(triples)).toHaveLength(count);
      expect([0, 1, 2].map((side) => new Set(triples.map((triple) => triple[side])).size)).toEqual(sizes);
    }),
  );
  expect(() => randomTriples({ sizes: [1, 1, 4], count: 4 })).toThrow(/more than three/);
  expect(() => randomTriples({ sizes: [1, 1, 2], count: 3 })).toThrow(/count is 3/);
});

test("maximumMatching is as large as the best of all subsets", () => {
  fc.assert(
    fc.property(someTriples, ({ triples }) => {
      const sizes = subsetsOf(triples).map((subset) => (matchingFault(subset) ? 0 : subset.length));
      expect(matchingFault(maximumMatching(triples))).toBeUndefined();
      expect(maximumMatching(triples)).toHaveLength(Math.max(...sizes));
    }),
  );
});

test("cipToMatching undoes matchingToCip", () => {
  fc.assert(
    fc.property(someTriples, ({ triples }) => {
      const [reduction, matching] = [reduceTriples(triples), maximumMatching(triples)];
      const partition = matchingToCip(reduction, matching);
      expect(partitionFault(partition)).toBeUndefined();
      expect(cipToMatching(reduction, partition)).toEqual(matching);
    }),
  );
});

test("reduceTriples leaves e = 0 out, and cipToMatching then keeps every triple", () => {
  const reduction = reduceTriples(triplesOf("111 222"));
  expect([reduction.e, reduction.ePosition, reduction.multisets[1].length]).toEqual([0n, undefined, 6]);
  expect(cipToMatching(reduction, matchingToCip(reduction, []))).toEqual(triplesOf("111 222"));
});

test("cipToMatching follows e by position when an element equals it", () => {
  const reduction = reduceTriples(triplesOf("111 122"));
  expect(reduction.multisets[1]).toEqual([4n, 16n, 64n, 256n, 1024n, 4n]);
  for (const matching of [triplesOf("111"), triplesOf("122")]) {
    expect(cipToMatching(reduction, matchingToCip(reduction, matching))).toEqual(matching);
  }
});

test("reduceTriples is exact far past 2^53, and gives x10 the tenth power", () => {
  const { multisets, elements } = reduceTriples(randomTriples({ sizes: [40, 30, 20], count: 50 }).reverse());
  expect(sum(multisets[0])).toBe(sum(multisets[1]));
  expect(elements[9]).toMatchObject({ name: "x10", value: 4n ** 10n });
  expect(elements[89].value).toBe(4n ** 90n);
});

test("the reduction refuses a bad base, a foreign triple, a clash and a foreign partition", () => {
  const reduction = reduceTriples(triplesOf("111 122"));
  expect(() => reduceTriples(triplesOf("111"), { base: 1 })).toThrow(/The base is 1/);
  expect(() => matchingToCip(reduction, triplesOf("112"))).toThrow(/not one of the triples/);
  expect(() => matchingToCip(reduction, triplesOf("111 122"))).toThrow(/share x1/);
  expect(() => cipToMatching(reduction, referenceMcip([2], [2]))).toThrow(/add up to/);
  expect(() => reduceTriples(range(6000).map((i) => [i, i, i]))).toThrow(/at most 16607 elements/);
});

test("digitTable shows a triple as three ones, and the sum as how often each element occurs", () => {
  const { rows, columns, carries } = digitTable(reduceTriples(triplesOf("111 122")));
  expect(columns.map(({ element }) => element.name)).toEqual(["z2", "z1", "y2", "y1", "x1"]);
  const digits = Object.fromEntries(rows.map(({ label, digits }) => [label, digits.join("")]));
  expect(digits).toMatchObject({ "(x1, y1, z1)": "01011", y2: "00100", e: "00001", sum: "11112" });
  expect(carries).toBe(false);
});

test("digitTable adds a column when a small base carries", () => {
  const { rows, columns, carries } = digitTable(reduceTriples(triplesOf("111 221"), { base: 2 }));
  expect([carries, columns[0].element, rows.at(-1).digits.join("")]).toEqual([true, undefined, "101111"]);
});

test("cipToHalves of an optimum finds equal halves exactly when there are some", () => {
  fc.assert(
    fc.property(fc.array(fc.bigInt(1n, 12n), { minLength: 1, maxLength: 7 }), (integers) => {
      const halves = cipToHalves(referenceMcip(reduceSetPartition(integers)));
      expect(halves !== undefined).toBe(subsetsOf(integers).some((half) => 2n * sum(half) === sum(integers)));
      for (const half of halves ?? []) expect(2n * sum(half.map((at) => integers[at]))).toBe(sum(integers));
    }),
  );
  expect(() => cipToHalves(toCommonPartition([[2], [2]], [{ value: 2, from: [0, 0] }]))).toThrow(/two equal/);
});
