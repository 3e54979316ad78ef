import type { Part } from "../../core/common-partition";
import { components } from "../../core/components";
import { integerCount } from "../../core/instance";
import { range } from "../../core/integers";
import type { Random } from "../../core/random";
import { type InstanceShape, drawGroup } from "./draw-instance";
import { type Planted, glued, joined, moved, partsOf } from "./planted";

/** A random small change to an instance, made through its parts. It may go past the limits. */
export function nearbyInstance(candidate: Planted, { k, maxValue }: InstanceShape, random: Random): Planted {
  const { multisets } = candidate;
  const parts = partsOf(candidate);
  const [index, side] = [random.integer(0, parts.length - 1), random.integer(0, k - 1)];
  const { value, from } = parts[index];
  const anyValue = (): bigint => random.bigint(1n, maxValue / 2n + 1n);
  const anyInteger = (of: number): number => random.integer(0, multisets[of].length - 1);
  const anyGap = (of: number): number => random.integer(0, multisets[of].length) - 0.5;
  const withValue = (changed: bigint): Part[] =>
    parts.with(index, { value: changed > 0n ? changed : 1n, from });
  const gap = anyGap(side);
  /** Makes this part's integer the sum or the difference of two others. */
  function rivalThree(): Part[] {
    const other = multisets[(side + 1) % k];
    const [y, z] = [random.pick(other), random.pick([-random.pick(multisets[side]), random.pick(other)])];
    return withValue(value + y + z - multisets[side][from[side]]);
  }
  const changes: Record<string, () => readonly Part[]> = {
    "nudge a part": () => withValue(value + random.pick([-2n, -1n, 1n, 2n])),
    "redraw a part": () => withValue(anyValue()),
    "plant a rival three": rivalThree,
    "move an integer": () => moved(parts, (at, of) => (of === side && at === from[side] ? gap : at)),
    "shuffle a multiset": () => {
      const order = random.shuffled(range(multisets[side].length));
      return moved(parts, (at, of) => (of === side ? order[at] : at));
    },
    "line up the groups": () =>
      joined(components({ multisets, parts }).map((group) => glued(group.parts).parts!)),
    "give a part to another integer": () =>
      parts.with(index, { value, from: from.with(side, anyInteger(side)) }),
    "split a part off": () => parts.with(index, { value, from: from.with(side, gap) }),
    "add a part": () => [
      ...parts,
      { value: anyValue(), from: range(k).map((of) => random.pick([anyGap, anyInteger])(of)) },
    ],
    "add a group": () => joined([parts, drawGroup(k, k + random.integer(0, 3), anyValue(), random)]),
    "redraw a group": () => {
      const group = random.pick(components({ multisets, parts }));
      const others = parts.filter((part) => !group.parts.includes(part));
      const drawn = drawGroup(k, integerCount(group.positions), anyValue(), random);
      return [...others, ...moved(drawn, (at) => gap + at / drawn.length / 4)];
    },
  };
  return glued(random.pick(Object.values(changes))());
}
