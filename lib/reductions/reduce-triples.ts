import {
  type CommonPartition,
  type SizedPartition,
  sizedPartition,
  toCommonPartition,
} from "../core/common-partition";
import { components } from "../core/components";
import { InputError, requireCount, requireLists } from "../core/errors";
import type { Multiset } from "../core/instance";
import { range, sum } from "../core/integers";
import { requireOptions } from "../core/options";
import { rmpToCip } from "../core/related-partition";
import { OutOfReach } from "../core/out-of-reach";
import { type Triple, type TriplesLike, matchingFault, sidesOf, toTriples, tripleText } from "./triples";

/** An element of X, Y or Z, and the power of the base that stands for it. */
export interface TripleElement {
  readonly name: string;
  /** 0 for X, 1 for Y and 2 for Z. */
  readonly side: number;
  readonly exponent: number;
  readonly value: bigint;
}

/** The 2-MCIP instance that f makes of a set of triples, with all that g needs to find its way back. */
export interface TripleReduction {
  readonly kind: "triple-reduction";
  readonly triples: readonly Triple[];
  readonly base: number;
  /** X, then Y, then Z. Element i is at position i of T. */
  readonly elements: readonly TripleElement[];
  /** For each triple, the positions in T of its three elements. Triple i is at position i of S. */
  readonly members: readonly (readonly number[])[];
  /** What T lacks to be related to S. It is 0 exactly when the triples are a matching already. */
  readonly e: bigint;
  /** Where e is in T: last. Undefined when e = 0, which is no valid integer and is left out. */
  readonly ePosition: number | undefined;
  readonly multisets: readonly [S: Multiset, T: Multiset];
}

/** The options of `reduceTriples`. */
export interface TripleReductionOptions {
  /** From 2 to 36. Default 4, as in the paper. */
  readonly base?: number;
}

/** The integers grow with the number of elements, so the output is quadratic. This much can be read back. */
const MOST_DIGITS = 10_000;

/**
 * The map f of §3: element number i becomes base^i, and a triple becomes the sum of its three elements.
 * @param given A list of triples, each a list of three names.
 * @param options `{ base }`, which is 4 unless given.
 * @returns The instance as `multisets`, with `e`, the `elements` and the `triples`.
 * @example
 * const reduction = reduceTriples([["x1", "y1", "z1"], ["x1", "y2", "z2"]]);
 * reduction.multisets[0]; // → [ 276n, 1092n ]
 */
export function reduceTriples(given: TriplesLike, options: TripleReductionOptions = {}): TripleReduction {
  const { base = 4 } = requireOptions(options, ["base"]);
  requireCount(base, "The base", 2, 36);
  const triples = toTriples(given);
  const named = sidesOf(triples).flatMap((names, side) => names.map((name) => ({ name, side })));
  const mostElements = Math.floor((MOST_DIGITS - 1) / Math.log10(base));
  if (named.length > mostElements) {
    throw new OutOfReach(
      `In base ${base} the reduction takes at most ${mostElements} elements (integers of ${MOST_DIGITS} digits), but there are ${named.length}.`,
    );
  }
  let power = 1n;
  const elements = named.map((each, index) => ({
    ...each,
    exponent: index + 1,
    value: (power *= BigInt(base)),
  }));
  const positions = new Map(elements.map(({ name, side }, position) => [side + name, position]));
  const members = triples.map((triple) => triple.map((name, side) => positions.get(side + name)!));

  const S = members.map((member) => sum(member.map((position) => elements[position].value)));
  const T = elements.map(({ value }) => value);
  const e = sum(S) - sum(T);
  const ePosition = e > 0n ? T.push(e) - 1 : undefined;
  return { kind: "triple-reduction", triples, base, elements, members, e, ePosition, multisets: [S, T] };
}

export function requireReduction(reduction: TripleReduction): TripleReduction {
  return requireLists(reduction, ["members"], "a reduction, as from reduceTriples");
}

/**
 * The map g of §3: the triples whose integers are not connected to e, which is every triple when e = 0.
 * From base 4 up they are a matching (Lemma 3.2). In a smaller base, ask `matchingFault`.
 * @param reduction What `reduceTriples` returned.
 * @param partition Any common partition of `reduction.multisets`.
 * @returns The triples that g keeps.
 * @example
 * const reduction = reduceTriples([["x1", "y1", "z1"], ["x1", "y2", "z2"]]);
 * cipToMatching(reduction, solve(reduction.multisets)).length; // → 1
 */
export function cipToMatching(reduction: TripleReduction, partition: CommonPartition): Triple[] {
  const checked = toCommonPartition(requireReduction(reduction).multisets, partition?.parts);
  // e is followed by its position, because an element may have the same value.
  const withE = components(checked).find(({ positions }) => positions[1].includes(reduction.ePosition ?? -1));
  const connected = new Set(withE?.positions[0]);
  return reduction.triples.filter((_, position) => !connected.has(position));
}

/**
 * Cuts each triple of a matching into its three elements, and the rest greedily (Lemma 3.3, one direction).
 * @param reduction What `reduceTriples` returned.
 * @param matching Some of its triples, of which no two share an element.
 * @returns A common partition: its `parts`, and their number as `size`.
 * @example
 * const reduction = reduceTriples([["x1", "y1", "z1"], ["x1", "y2", "z2"]]);
 * matchingToCip(reduction, [["x1", "y2", "z2"]]).size; // → 6
 */
export function matchingToCip(reduction: TripleReduction, matching: TriplesLike): SizedPartition {
  const { triples, members, multisets } = requireReduction(reduction);
  const chosen = Array.isArray(matching) && matching.length === 0 ? [] : toTriples(matching);
  const fault = matchingFault(chosen);
  if (fault) throw new InputError(`The triples are not a matching: ${fault}`);
  const positions = new Map(triples.map((triple, position) => [JSON.stringify(triple), position]));
  const groups = chosen.map((triple) => {
    const position = positions.get(JSON.stringify(triple));
    if (position === undefined) throw new InputError(`${tripleText(triple)} is not one of the triples.`);
    return [[position], members[position]];
  });
  const rest = multisets.map((multiset, side) => {
    const used = new Set(groups.flatMap((group) => group[side]));
    return range(multiset.length).filter((position) => !used.has(position));
  });
  return sizedPartition(
    multisets,
    rmpToCip({ multisets, groups: rest[0].length > 0 ? [...groups, rest] : groups }).parts,
  );
}
