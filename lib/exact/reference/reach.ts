import { InputError } from "../../core/errors";
import { type Instance, integerCount } from "../../core/instance";

/** The input is valid, but too large for an exhaustive method. The message names the limit. */
export class BeyondReach extends InputError {}

/** For two multisets the reference solvers try every split of every subset: 3^n steps, seconds at n = 18. */
export const PAIR_REACH = 18;
/** For more multisets it is usually the time limit that ends the search. */
const MANY_REACH = 40;

export function requireReach(instance: Instance): void {
  const count = integerCount(instance);
  const reach = instance.length === 2 ? PAIR_REACH : MANY_REACH;
  if (count > reach) {
    throw new BeyondReach(`The reference solvers take at most ${reach} integers, but there are ${count}.`);
  }
}
