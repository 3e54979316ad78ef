import fc from "fast-check";
import { expect, test } from "vitest";
import * as core from "../../lib/core";
import { collectWarnings } from "../io/warnings";

collectWarnings();

const options = fc.record({
  sizes: fc.array(fc.integer({ min: 1, max: 8 }), { minLength: 2, maxLength: 4 }),
  maxValue: fc.constantFrom(8n, 100n, 10n ** 30n),
  parts: fc.constant(10),
  seed: fc.nat(),
});

test.each(["uniformInstance", "plantedInstance", "duplicateHeavyInstance"])(
  "%s gives a valid instance of the asked sizes, the same for the same seed",
  (name) => {
    fc.assert(
      fc.property(options, (asked) => {
        const instance = core.toInstance(core[name](asked));
        expect(instance.map(({ length }) => length)).toEqual(asked.sizes);
        expect(core[name](asked)).toEqual(instance);
      }),
    );
  },
);

test("uniformInstance stays within maxValue, or says that it cannot", () => {
  fc.assert(
    fc.property(options, (asked) =>
      core
        .uniformInstance(asked)
        .flat()
        .every((value) => value <= asked.maxValue),
    ),
  );
  expect(() => core.uniformInstance({ sizes: [1, 5], maxValue: 4 })).toThrow("cannot have equal sums");
});

test("duplicateHeavyInstance repeats few values", () => {
  const [S] = core.duplicateHeavyInstance({ sizes: [50, 50], distinct: 2 });
  expect(new Set(S).size).toBeLessThanOrEqual(3);
});

test("a seed keeps its meaning, since students' own instances are drawn from one", () => {
  expect(core.uniformInstance({ sizes: [4, 5], seed: 1 }).join(" | ")).toBe("45,63,20,78 | 83,32,47,11,33");
  expect(new core.Random("a").fraction()).not.toBe(new core.Random("b").fraction());
});
