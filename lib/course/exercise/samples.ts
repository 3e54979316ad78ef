import { plantedInstance } from "../../core/generators";
import type { Instance } from "../../core/instance";
import { range } from "../../core/integers";
import type { Random } from "../../core/random";

/**
 * An input for a check: k multisets (default 2) of up to `size` integers each, one of them of just that many.
 * They are merged from a few parts of up to `maxValue`, so repeats and related submultisets are common.
 */
export function sampleInstance(
  random: Random,
  size: number,
  { k = 2, maxValue = BigInt(2 * size + 2) }: { readonly k?: number; readonly maxValue?: bigint } = {},
): Instance {
  const sizes = random.shuffled(
    range(k).map((side) => (side === 0 ? size : random.integer(Math.ceil(size / 2), size))),
  );
  const parts = size + random.integer(0, size);
  return plantedInstance({ sizes, parts, maxValue, seed: random.integer(0, 2 ** 31) });
}
