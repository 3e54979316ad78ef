import fc from "fast-check";
import { expect, test } from "vitest";
import { verify } from "../../lib/claims";
import { NoValue, between, combine } from "../../lib/claims/formula/bounds";
import { range } from "../../lib/core";

/** |MCIP| is 4, greedy cuts 5 parts, and the sum is 10. */
const check = (claims, options = {}) => verify([3, 3, 4], [2, 2, 6], { claims, ...options }).results[0];

test.each([
  ["MCIP < 4", "fails"],
  ["MCIP > 3.9", "holds"],
  ["0.1 + 0.2 = 3 / 10", "holds"],
  ["MCIP < 1.00000001 * MCIP", "holds"],
  ["MCIP < 1.000000000000000000000000000001 * MCIP", "holds"],
  ["9007199254740993 > 9007199254740992", "holds"],
  ["1e-30 > 0 and .5 = 5e-1 and 1.5E2 = 150", "holds"],
  ["min(m, 2) * 2 == MCIP", "holds"],
  ["max(1, sum, 2) = 10", "holds"],
  ["|MCIP| ≤ 2/3·(|S| + |T|) − 1", "fails"],
  ["five-fourths <= 5/4 mcip", "holds"],
  ["3k(k - 1) = N", "holds"],
  ["floor(7 / 2) + ceil(1 / total) = MCIP", "holds"],
  ["floor(-7 / 2) = -4", "holds"],
  ["10 - 3 - 2 = 5 and 12 / 3 / 2 = 2", "holds"],
  ["pairAndMerge = MCIP", "holds"],
  ["MCIP != greedy", "holds"],
  ["MCIP ≠ 4", "fails"],
  ["m <= MCIP < greedy <= N - 1", "holds"],
  ["m <= greedy < MCIP <= N", "fails"],
  ["MCIP = 4 and greedy = 4", "fails"],
  ["MCIP = 5 or greedy = 5", "holds"],
  ["MCIP = 5 || greedy = 4", "fails"],
  ["m = 3 or m = 1 and n = 1", "holds"],
  ["(m = 3 or m = 1) and n = 1", "fails"],
  ["(m + 1) * 2 = 8 && (n = 3)", "holds"],
  ["2^3^2 = 512 and -2^2 = -4 and 2**-1 = 0.5 and m² = 9 and (-2)^3 = -8 and 0^0 = 1", "holds"],
  ["common = 0 => MCIP >= 2/3*(m+n)", "holds"],
  ["common = 0 => MCIP > 2/3*(m+n)", "fails"],
  ["common > 0 => MCIP = 99", "not-applicable"],
  ["m = 3 implies n = 2 implies MCIP = 99", "not-applicable"],
  ["q4 = 0 or MCIP / q4 <= 1", "holds"],
  ["MCIP / q4 <= 1", "undecided"],
  ["1 / q4 > 0 => m = 3", "undecided"],
  ["MCIP^(1/2) = 2", "undecided"],
  ["9^9^9^9 > 1", "undecided"],
])("%s: %s", (formula, verdict) => {
  expect(check(formula).verdict).toBe(verdict);
});

test("a formula's hypothesis is named when unmet, and can be ignored", () => {
  expect(check("common > 0 => MCIP = 99").reason).toBe("Needs common > 0, but 0 > 0 is false, equal.");
  expect(check("common > 0 => MCIP = 99", { ignoreHypotheses: true }).verdict).toBe("fails");
});

test("the sum is exact at any size", () => {
  const large = 2n ** 80n + 1n;
  expect(verify([large], [large], { claims: "sum = 2^80 + 1" }).results[0].verdict).toBe("holds");
});

test.each([
  ["m / 2 n <= ceil(k / 3)", "|S|/(2·|T|) ≤ ⌈k/3⌉"],
  ["1 <= m != 2 and (n < 2 or k^2 > 1.50)", "1 ≤ |S| ≠ 2 and (|T| < 2 or k^2 > 1.50)"],
  ["common = 0 => MCIP >= 2/3*N", "common = 0 ⇒ |MCIP| ≥ 2/3·N"],
])("%s is shown as it was understood, and reads back", (formula, shown) => {
  expect(check(formula).statement.text).toBe(shown);
  expect(check(shown).statement.text).toBe(shown);
});

test("a chain is reported by the link that fails", () => {
  expect(check("1 <= MCIP <= m").reason).toBe("1 ≤ |MCIP| ≤ |S|: 4 ≤ 3 is false, off by 1");
});

test.each([
  ["MCIP <= (m", /needs "\)" at its end/],
  ["MCIP <=", /needs a number or a name at its end/],
  ["MCIP <= m $ n", /needs an operator in place of "\$"/],
  ["MCIP <= 1,5", /needs an operator in place of ","/],
  ["MCIP <= 1 000", /needs an operator in place of "000"/],
  ["MCIP <= sqrt(m)", /names "sqrt", .* the functions min, /],
  ["MCIP <= floor(m, n)", /needs "\)" in place of ","/],
  ["MCIP => m", /For "at least", write >=/],
  ["m < n and 3", /each statement needs one of/],
  ["(m < n) + 1 = 2", /a comparison stands where a number must/],
  [`${"(".repeat(9999)}m = 1`, /longer than 500/],
])("%.30s is refused with the cause", (formula, message) => {
  expect(() => check(formula)).toThrow(message);
});

test("arithmetic on bounds holds the result for every value within them", () => {
  const span = fc.tuple(fc.integer({ min: -4, max: 4 }), fc.nat(3));
  const exact = (value) => between(value, value);
  fc.assert(
    fc.property(
      fc.constantFrom("+", "-", "*", "/", "^", "min", "max"),
      span,
      span,
      (operation, [a, da], [b, db]) => {
        let bounds;
        try {
          bounds = combine(operation, between(a, a + da), between(b, b + db));
        } catch (error) {
          fc.pre(!(error instanceof NoValue));
          throw error;
        }
        for (const x of range(da + 1)) {
          for (const y of range(db + 1)) {
            const { least } = combine(operation, exact(a + x), exact(b + y));
            expect(bounds.least.lte(least) && least.lte(bounds.most)).toBe(true);
          }
        }
      },
    ),
    { numRuns: 500 },
  );
});
