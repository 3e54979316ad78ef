// Nothing that an algorithm, a map or a solver returns counts as evidence until it has passed a check of its own.
import { type CommonPartition, partitionFault } from "../core/common-partition";
import { type Instance, integerCount } from "../core/instance";
import { sum } from "../core/integers";
import { type RelatedPartition, relatedPartitionFault } from "../core/related-partition";
import { type Selection, selectedValues } from "../core/selection";
import type { TripleReduction } from "../reductions/reduce-triples";
import { type Triple, matchingFault } from "../reductions/triples";

/** Something that a claim speaks of did not do what it must, so the claim fails whatever the numbers say. */
export class Unsound extends Error {}

export function requireSound(fault: string | false | undefined, complaint: string): void {
  if (fault) throw new Unsound(`${complaint} ${fault}`);
}

/** The parts are checked against the instance that was asked about, whichever one they came back with. */
export function soundPartition(
  multisets: Instance,
  { parts }: CommonPartition,
  maker: string,
): CommonPartition {
  requireSound(partitionFault({ multisets, parts }), `No common partition came from ${maker}.`);
  return { multisets, parts };
}

export function soundGroups(
  multisets: Instance,
  { groups }: RelatedPartition,
  maker: string,
): RelatedPartition {
  requireSound(relatedPartitionFault({ multisets, groups }), `No related partition came from ${maker}.`);
  return { multisets, groups };
}

export function requirePacking(multisets: Instance, sets: readonly Selection[], maker: string): void {
  const complaint = `No packing came from ${maker}.`;
  const odd = sets.findIndex((set) => {
    const [inS, inT] = selectedValues(multisets, set);
    return ![3, 4].includes(integerCount(set)) || sum(inS) !== sum(inT);
  });
  requireSound(odd >= 0 && `Set ${odd + 1} is not a related set of three or four.`, complaint);
  const used = [0, 1].map((side) => sets.flatMap((set) => set[side]));
  requireSound(
    used.some((positions) => new Set(positions).size < positions.length) && "Two sets overlap.",
    complaint,
  );
}

export function requireMatching(
  triples: readonly Triple[],
  matching: readonly Triple[],
  maker: string,
): void {
  const given = new Set(triples.map((triple) => JSON.stringify(triple)));
  const invented = matching.some((triple) => !given.has(JSON.stringify(triple)));
  requireSound(
    invented ? "A triple was not given." : matchingFault(matching),
    `No matching came from ${maker}.`,
  );
}

/** Reads f's integers back: a power of the base for each element, their sum for each triple, and e for the rest. */
export function requireMapF({ triples, base, elements, e, multisets: [S, T] }: TripleReduction): void {
  const complaint = "The instance is not the one that f defines.";
  const powers = new Map(elements.map(({ side, name }, position) => [side + name, T[position]]));
  const odd = elements.find((_, position) => T[position] !== (T[position - 1] ?? 1n) * BigInt(base));
  requireSound(odd && `The integer of ${odd.name} is not the next power of ${base}.`, complaint);
  const expected = triples.map((triple) => sum(triple.map((name, side) => powers.get(side + name) ?? 0n)));
  const differs = S.length !== expected.length || S.some((value, position) => value !== expected[position]);
  requireSound(differs && "S is not the sums of the triples.", complaint);
  requireSound(
    (sum(S) !== sum(T) || (e > 0n && T.at(-1) !== e)) && "e does not even out the sums.",
    complaint,
  );
}
