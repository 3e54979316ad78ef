import { OutOfReach } from "../../core/out-of-reach";
import { type Instance, integerCount } from "../../core/instance";

/** The search for groups may try every split of every subset: up to 3^n steps, seconds at n = 18. */
export const PAIR_REACH = 18;
/** For more multisets it is usually the time limit that ends the search. */
const MANY_REACH = 40;

function reachFor(instance: Instance): number {
  return instance.length === 2 ? PAIR_REACH : MANY_REACH;
}

export function isInReach(instance: Instance): boolean {
  return integerCount(instance) <= reachFor(instance);
}

export function requireReach(instance: Instance): void {
  if (isInReach(instance)) return;
  throw new OutOfReach(
    `The reference solvers take at most ${reachFor(instance)} integers, but there are ${integerCount(instance)}.`,
  );
}
