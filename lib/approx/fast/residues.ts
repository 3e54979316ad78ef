import type { Budget } from "../../core/budget";
import { nextPrime } from "../../core/primes";

/** Values modulo a prime. Unlike other hashes, these add up: a sum's residue follows from its terms'. */
export interface Residues {
  readonly modulus: number;
  readonly of: Int32Array;
}

const MOST_PRIMES_TRIED = 20;

/** Residues modulo a prime of at least `least`, passing over primes under which the values bunch up. */
export function spreadResidues(values: readonly bigint[], least: number, budget: Budget): Residues {
  const acceptable = values.length + (2 * values.length ** 2) / least;
  for (let modulus = nextPrime(least), tried = 1; ; modulus = nextPrime(modulus + 1), tried++) {
    const divisor = BigInt(modulus);
    const of = new Int32Array(values.length);
    for (let index = 0; index < values.length; index++) {
      if (index % 4096 === 0) budget.check();
      of[index] = (Number(values[index] % divisor) + modulus) % modulus;
    }
    if (tried === MOST_PRIMES_TRIED || equalPairs(of) <= acceptable) return { modulus, of };
  }
}

function equalPairs(residues: Int32Array): number {
  const rising = residues.toSorted();
  let pairs = 0;
  for (let index = 1, run = 0; index < rising.length; index++) {
    run = rising[index] === rising[index - 1] ? run + 1 : 0;
    pairs += run;
  }
  return pairs;
}
