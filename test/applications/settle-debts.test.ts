import fc from "fast-check";
import { expect, test } from "vitest";
import { formatCents, settleDebts } from "../../lib/applications";

const people = (...cents) => cents.map((each, at) => ({ name: `P${at + 1}`, cents: each }));

/** Each balance in turn is handed whole to someone later, who may be anyone: so go-betweens are allowed. */
function fewestTransfers([first, ...rest]) {
  if (first === undefined) return 0;
  if (first === 0) return fewestTransfers(rest);
  return 1 + Math.min(...rest.map((_, at) => fewestTransfers(rest.with(at, rest[at] + first))));
}

test("settleDebts clears every balance in as few transfers as a search that allows go-betweens", () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: -9, max: 9 }), { maxLength: 6 }), (some) => {
      const cents = [...some, 0 - some.reduce((a, b) => a + b, 0)];
      const { balances, transfers, optimal, lowerBound } = settleDebts(people(...cents));
      const left = new Map(balances.map(({ name, cents }) => [name, cents]));
      for (const { from, to, cents } of transfers) {
        expect(cents).toBeGreaterThan(0n);
        left.set(from, left.get(from) + cents).set(to, left.get(to) - cents);
      }
      expect([...left.values()].filter(Boolean)).toEqual([]);
      const fewest = fewestTransfers(cents);
      expect([transfers.length, lowerBound, optimal]).toEqual([fewest, fewest, true]);
    }),
  );
});

test.each([
  [people(-1000, 999), "the debts (negative) come to 10.00 and the credits to 9.99: a difference of 0.01"],
  [people(12.5, -12.5), 'The balance of "P1" is 12.5, but it must be a whole number of cents.'],
  [[...people(1), ...people(-1)], '"P1" has two balances'],
  [[{ cents: 0 }], "Balance 1 has no name."],
  ["A, 3", "readBalances makes one from text"],
])("settleDebts(%j) says %s", (balances, message) => expect(() => settleDebts(balances)).toThrow(message));

test("formatCents keeps every digit", () => {
  expect([0n, -5n, 1250n, 2n ** 64n].map(formatCents)).toEqual([
    "0.00",
    "-0.05",
    "12.50",
    "184467440737095516.16",
  ]);
});

test.each([
  [
    [667, -333, -333],
    [666n, -333n, -333n],
  ],
  [
    [666, -333, -334, 0],
    [667n, -333n, -334n, 0n],
  ],
  [
    [-1000, 334, 334, 334],
    [-1001n, 333n, 334n, 334n],
  ],
])("absorbRounding turns %j into %s, and only when asked", (cents, settled) => {
  const given = cents.map((each, at) => ({ name: `P${at}`, cents: each }));
  expect(() => settleDebts(given)).toThrow("--absorb-rounding");
  const { balances, absorbed } = settleDebts(given, { absorbRounding: true });
  expect(balances.map((balance) => balance.cents)).toEqual(settled);
  expect(absorbed).toHaveLength(settled.filter((each, at) => each !== BigInt(cents[at])).length);
});

test("absorbRounding does not hide a real difference", () => {
  const given = [
    { name: "A", cents: 502 },
    { name: "B", cents: -500 },
  ];
  expect(() => settleDebts(given, { absorbRounding: true })).toThrow("more than rounding can explain");
});
