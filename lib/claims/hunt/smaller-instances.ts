import type { Instance } from "../../core/instance";
import { sum } from "../../core/integers";
import { choices, smallestChosen, withoutPart } from "../../exact/reference/cut";
import { type Planted, glued } from "./planted";

/** Each has fewer integers or a smaller sum. Those that keep the planted parts come first. */
export function* smallerCandidates({ multisets, parts = [] }: Planted): Generator<Planted> {
  if (parts.length > 1) for (const index of parts.keys()) yield glued(parts.toSpliced(index, 1));
  if (parts.some(({ value }) => value > 1n)) {
    yield glued(parts.map(({ value, from }) => ({ value: (value + 1n) / 2n, from })));
  }
  for (const [index, { value, from }] of parts.entries()) {
    if (value > 1n) yield glued(parts.with(index, { value: value / 2n, from }));
  }
  for (const smaller of smallerInstances(multisets)) yield { multisets: smaller };
}

/** With k large there are too many ways to choose an integer from each multiset to try them all. */
const MOST_CUTS = 500;

/** Each keeps the sums equal, and has fewer integers or a smaller sum. The boldest come first. */
function* smallerInstances(instance: Instance): Generator<Instance> {
  function* cuts(amount: (most: bigint) => bigint): Generator<Instance> {
    let count = 0;
    for (const from of choices(instance)) {
      if (count++ === MOST_CUTS) return;
      const value = amount(smallestChosen(instance, from));
      const rest = withoutPart(instance, { value, from });
      if (value > 0n && rest[0].length > 0) yield rest;
    }
  }
  yield* cuts((most) => most);
  for (const [side, multiset] of instance.entries()) {
    for (const [second, value] of multiset.entries()) {
      for (let first = 0; first < second; first++) {
        yield instance.with(side, multiset.with(first, multiset[first] + value).toSpliced(second, 1));
      }
    }
  }
  for (const divisor of [2n, 3n, 5n]) {
    const divides = instance.flat().every((value) => value % divisor === 0n);
    if (divides) yield instance.map((multiset) => multiset.map((value) => value / divisor));
  }
  yield* loweredTogether(instance);
  yield* cuts((most) => most / 2n);
  yield* cuts(() => 1n);
}

const MOST_VALUES_TO_COMBINE = 12;

/** Lowers some of the values by 1 wherever they occur, so that equal integers stay equal. */
function* loweredTogether(instance: Instance): Generator<Instance> {
  const values = [...new Set(instance.flat())].filter((value) => value > 1n);
  if (values.length > MOST_VALUES_TO_COMBINE) return;
  for (let subset = 2 ** values.length - 1; subset > 0; subset--) {
    const chosen = values.filter((_, index) => subset & (1 << index));
    const lowered = instance.map((multiset) =>
      multiset.map((value) => (chosen.includes(value) ? value - 1n : value)),
    );
    if (new Set(lowered.map(sum)).size === 1) yield lowered;
  }
}
