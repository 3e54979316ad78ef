// Changes to an instance that keep it an instance, and to triples that keep them MAX 3DM-3.
import { InputError } from "../../core/errors";
import type { Instance, Multiset } from "../../core/instance";
import { sum } from "../../core/integers";
import { reduceTriples } from "../../reductions/reduce-triples";
import type { TriplesLike } from "../../reductions/triples";
import { type Snippet, answerSnippet, cellSnippet, literal } from "../snippets";
import { type LemmaSubject, MOST } from "../subject";

/**
 * Sets one integer, or comes as near as it can. The last integer of every other multiset follows, to keep the sums
 * equal; once that is down to 1, the one before it gives way.
 */
export function withValue(multisets: Instance, side: number, position: number, wanted: bigint): Instance {
  const old = multisets[side][position];
  const others = multisets.filter((_, other) => other !== side);
  const spare = [old - 1n, ...others.map((multiset) => sum(multiset) - BigInt(multiset.length))];
  const change = spare.reduce((allowed, most) => (allowed < -most ? -most : allowed), wanted - old);
  return multisets.map((multiset, each) =>
    each === side ? multiset.with(position, old + change) : absorbing(multiset, change),
  );
}

function absorbing(multiset: Multiset, change: bigint): Multiset {
  const values = [...multiset];
  for (let at = values.length - 1, left = change; left !== 0n; at--) {
    const taken = values[at] + left < 1n ? 1n - values[at] : left;
    values[at] += taken;
    left -= taken;
  }
  return values;
}

/** One more integer, cut from the largest. Undefined if there is no room, or nothing to cut. */
export function withOneMore(multiset: Multiset): Multiset | undefined {
  const largest = multiset.reduce((most, value) => (value > most ? value : most));
  if (largest === 1n || multiset.length === MOST.integers) return undefined;
  return [...multiset.with(multiset.indexOf(largest), largest - largest / 2n), largest / 2n];
}

/** The last two integers, joined. */
export function withOneFewer(multiset: Multiset): Multiset | undefined {
  return multiset.length > 1 ? [...multiset.slice(0, -2), sum(multiset.slice(-2))] : undefined;
}

/** Undefined if the triples are not an instance of MAX 3DM-3. */
export function withTriples(
  subject: LemmaSubject,
  triples: TriplesLike,
  base: number,
): LemmaSubject | undefined {
  try {
    const reduction = reduceTriples(triples, { base });
    return { ...subject, reduction, multisets: reduction.multisets };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export function lemmaSnippets({
  multisets,
  reduction,
  claim,
  asPrinted,
  ignoreHypotheses,
}: LemmaSubject): Snippet[] {
  const subject = reduction ? { triples: reduction.triples, base: reduction.base } : multisets;
  const options = {
    claims: claim,
    asPrinted: asPrinted || undefined,
    ignoreHypotheses: ignoreHypotheses || undefined,
  };
  const cell = cellSnippet(["verify"], `show(verify(${literal(subject)}, ${literal(options)}));`);
  if (reduction || multisets.length !== 2) return [cell];
  if (claim === "2.1") return [cell, answerSnippet("own-tight-bounds", { myOwnLowPair: multisets })];
  if (claim === "2.2") return [cell, answerSnippet("own-tight-bounds", { myOwnHighPair: multisets })];
  return claim === "4.3" ? [cell, answerSnippet("own-misprint", { myOwnMisprintPair: multisets })] : [cell];
}
