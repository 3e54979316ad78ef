import fc from "fast-check";
import { expect, test } from "vitest";
import { joinsForAllSizes, joinsForSizes } from "../../../lib/exact/pair/listing/joins";
import { visitGroupsOfJoins } from "../../../lib/exact/pair/listing/meet-in-the-middle";
import { NOTHING_LISTED, extendList } from "../../../lib/exact/pair/listing/group-list";
import { visitGroupsOfSize } from "../../../lib/exact/pair/listing/small-groups";
import { SHAPES } from "../../bench/shapes";
import { everyGroup, pairs, poolOf, sorted, unlimited } from "./support";

const names = (groups) => groups.map((group) => String(sorted(group))).sort();
const smallPools = pairs({ most: 14 }).map(poolOf);

function ofSize(pool, size) {
  const groups = [];
  visitGroupsOfSize(pool, size, unlimited(), (group) => groups.push(group) > 0);
  return groups;
}

function inRange(pool, least, most, joins = joinsForAllSizes(pool, 2 ** 28)) {
  const groups = [];
  visitGroupsOfJoins(pool, joins, { least, most }, unlimited(), (group) => groups.push(group) > 0);
  return groups;
}

test("visitGroupsOfSize visits each zero-sum group of the size exactly once", () => {
  fc.assert(
    fc.property(smallPools, (pool) => {
      const found = Array.from({ length: 12 }, (_, at) => ofSize(pool, at + 3));
      expect(found.every((groups, at) => groups.every(({ length }) => length === at + 3))).toBe(true);
      expect(names(found.flat())).toEqual(names(everyGroup(pool)));
    }),
  );
});

test("the join for all sizes visits each zero-sum group exactly once", () => {
  fc.assert(
    fc.property(smallPools, (pool) => {
      expect(names(inRange(pool, 1, Infinity))).toEqual(names(everyGroup(pool)));
    }),
  );
});

test("the joins with a moving cut visit each group of their sizes exactly once", () => {
  const sizes = fc.integer({ min: 1, max: 9 });
  fc.assert(
    fc.property(
      smallPools,
      sizes,
      fc.nat(4),
      fc.constantFrom(12_000, 2 ** 28),
      (pool, least, more, bytes) => {
        const most = least + more;
        const joins = joinsForSizes(pool, least, most, bytes);
        fc.pre(joins.every(({ steps }) => steps < Infinity));
        const wanted = everyGroup(pool).filter(({ length }) => length >= least && length <= most);
        expect(names(inRange(pool, least, most, joins))).toEqual(names(wanted));
      },
    ),
    { numRuns: 200 },
  );
});

test("the moving cut takes a few times the square root of the number of candidates", () => {
  const joins = joinsForSizes(poolOf(SHAPES.uniform(64, 10n ** 15n, 1)), 12, 12, 2 ** 28);
  const halves = joins.reduce((total, { lower, upper }) => total + lower.count + upper.count, 0);
  const candidates = 3_284_214_703_056; // C(64, 12)
  expect(halves).toBeLessThan(10 * Math.sqrt(candidates));
});

test.each([
  ["values up to 10^7", 10n ** 7n, 1n],
  ["values past 2^64", 10n ** 7n, 2n ** 64n],
  [
    "multiples of every small prime, which all have one residue",
    10n ** 7n,
    7n * 11n * 13n * 17n * 19n * 23n * 29n * 31n * 37n * 41n * 43n,
  ],
])("the three listings agree on 36 integers: %s", (_, maxValue, scale) => {
  const pool = poolOf(SHAPES.uniform(36, maxValue, 1).map((side) => side.map((value) => value * scale)));
  const bySize = [9, 10, 11].flatMap((size) => ofSize(pool, size));
  expect(bySize.length).toBeGreaterThan(5);
  expect(names(inRange(pool, 9, 11))).toEqual(names(bySize));
  const joins = joinsForSizes(pool, 9, 11, 2 ** 19);
  expect(joins.some(({ modulus }) => modulus > 1)).toBe(true);
  expect(names(inRange(pool, 9, 11, joins))).toEqual(names(bySize));
});

test("extendList holds every group up to its listedSize, or says that it is truncated", () => {
  const seen = new Set();
  fc.assert(
    fc.property(smallPools, fc.constantFrom(1, 5, 1000), (pool, most) => {
      const all = everyGroup(pool);
      for (let list = NOTHING_LISTED; list.listedSize < 14 && !list.truncated;) {
        list = extendList(pool, list, most, unlimited());
        seen.add(list.truncated);
        if (list.truncated) expect(names(all)).toEqual(expect.arrayContaining(names(list.groups)));
        else expect(names(list.groups)).toEqual(names(all.filter(({ length }) => length <= list.listedSize)));
      }
    }),
  );
  expect(seen.size).toBe(2);
});
