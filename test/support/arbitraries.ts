import fc from "fast-check";
import { duplicateHeavyInstance, plantedInstance, uniformInstance } from "../../lib/core";

/** Instances of all three generated shapes, with k multisets of up to `maxSize` integers. */
export function instances({ k = 2, maxSize = 5, maxValues = [6n, 20n, 100n, 2n ** 55n, 2n ** 70n] } = {}) {
  return fc
    .record({
      sizes: fc.array(fc.integer({ min: 1, max: maxSize }), { minLength: k, maxLength: k }),
      maxValue: fc.constantFrom(...maxValues.filter((value) => value >= maxSize)),
      seed: fc.nat(),
      extraParts: fc.nat(maxSize),
      generate: fc.constantFrom(uniformInstance, plantedInstance, duplicateHeavyInstance),
    })
    .map(({ generate, extraParts, ...options }) =>
      generate === plantedInstance
        ? plantedInstance({ ...options, parts: Math.max(...options.sizes) + extraParts })
        : generate(options),
    );
}
