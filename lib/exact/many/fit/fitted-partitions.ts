import type { Part } from "../../../core/common-partition";
import { type Instance, integerCount } from "../../../core/instance";
import { range, sum } from "../../../core/integers";
import { Random } from "../../../core/random";
import type { Effort } from "../../effort";
import { cutToFit } from "./cut-to-fit";
import { firstGuesses, likelyParts } from "./likely-parts";

/** The search ends when this many attempts, or this many steps, have brought nothing better. */
const MOST_IDLE_ATTEMPTS = 300;
const MOST_IDLE_STEPS = 2e8;
/** The share of the total that is guessed, in percent, attempt by attempt. The less, the fewer wrong guesses. */
const GUESSED_SHARES = [100n, 0n, 97n, 90n, 70n];
/** A position takes 8 bytes, and about four partitions are alive at a time. */
const BYTES_PER_POSITION = 32;

export function fittingFits(instance: Instance, memoryLimit: number): boolean {
  return integerCount(instance) * (instance.length + 10) * BYTES_PER_POSITION <= memoryLimit * 2 ** 20;
}

/** Ever smaller common partitions: each attempt guesses some parts, and cuts them to fit one multiset after another. */
export function* fittedPartitions(
  instance: Instance,
  effort: Effort,
  memoryLimit: number,
): Generator<Part[]> {
  const k = instance.length;
  if (!fittingFits(instance, memoryLimit)) return;
  const random = new Random(1);
  const total = sum(instance[0]);
  const guesses = likelyParts(instance);
  const nowhere = new Array<number>(k).fill(-1);

  let best = { size: Infinity, attempt: 0, steps: 0 };
  for (
    let attempt = 0;
    attempt - best.attempt < MOST_IDLE_ATTEMPTS && effort.steps - best.steps < MOST_IDLE_STEPS;
    attempt++
  ) {
    const share = GUESSED_SHARES[attempt % GUESSED_SHARES.length];
    let parts: Part[] = firstGuesses(guesses, (total * share) / 100n, total).map((value) => ({
      value,
      from: nowhere,
    }));
    for (const side of random.shuffled(range(k))) parts = cutToFit(parts, instance, side, random, effort);
    for (let size = Infinity; parts.length < size;) {
      size = parts.length;
      if (size < best.size) {
        best = { size, attempt, steps: effort.steps };
        yield parts;
      }
      parts = refitted(parts, instance, random, effort);
    }
  }
}

/** Undoes the cuts that only one multiset needs and fits that multiset again, for each multiset in turn. */
function refitted(parts: Part[], instance: Instance, random: Random, effort: Effort): Part[] {
  for (const side of random.shuffled(range(instance.length))) {
    effort.spend(10 * parts.length * instance.length);
    const merged = new Map<string, Part>();
    for (const { value, from } of parts) {
      const elsewhere = from.with(side, -1).join();
      merged.set(elsewhere, { value: value + (merged.get(elsewhere)?.value ?? 0n), from });
    }
    if (merged.size === parts.length) continue;
    const again = cutToFit([...merged.values()], instance, side, random, effort);
    if (again.length <= parts.length) parts = again;
  }
  return parts;
}
