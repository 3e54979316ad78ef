import type { Part } from "../../core/common-partition";
import type { Pieces } from "../pieces";
import type { CommonIntegerStep, StepOptions } from "../steps";

/** remove_common_integer (§2.1): an integer that every multiset holds becomes a part as it is. */
export function plainRemoveCommonIntegers(
  multisets: readonly Pieces[],
  { onStep }: StepOptions<CommonIntegerStep>,
): { common: Part[]; rest: readonly Pieces[] } {
  const common: Part[] = [];
  let rest = multisets;
  for (const { value } of multisets[0]) {
    const found = rest.map((pieces) => pieces.findIndex((piece) => piece.value === value));
    if (found.includes(-1)) continue;
    const part = { value, from: rest.flatMap((pieces, side) => pieces[found[side]].from) };
    common.push(part);
    rest = rest.map((pieces, side) => pieces.toSpliced(found[side], 1));
    onStep?.({ kind: "common", part, rest });
  }
  return { common, rest };
}
