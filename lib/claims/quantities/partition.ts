import { type CommonPartition, isCommonPartition } from "../../core/common-partition";
import { type Component, components } from "../../core/components";
import { selectedValues } from "../../core/selection";
import { type Instance, integerCount } from "../../core/instance";
import { range, sum } from "../../core/integers";
import { cipToRmp } from "../../core/related-partition";
import { cipToMatching } from "../../reductions/reduce-triples";
import { matchingFault } from "../../reductions/triples";
import { memoize } from "../evidence";
import { requireSound, soundGroups } from "../soundness";
import { groupsWitness, triplesWitness } from "../witnesses";
import { sizeOf } from "./general";
import { groupCount } from "./groups";
import { COUNTED, type Quantities, counted, exactly, printedAs, quantity, tally, total } from "./quantity";
import { reductionOf } from "./triples";

/** The numbers that belong to one common partition, which need not be a good one. */
export function partitionQuantities(partition: CommonPartition): Quantities {
  const { multisets } = partition;
  const induced = memoize(() => {
    const found = components(partition);
    const placed = total(found.map(({ positions }) => integerCount(positions)));
    requireSound(
      placed !== integerCount(multisets) && `They hold ${placed}.`,
      "The components miss or repeat an integer.",
    );
    return found;
  });
  const spare = ({ parts, positions }: Component): number => parts.length - integerCount(positions);
  const leanest = memoize((evidence) => induced(evidence).reduce((a, b) => (spare(b) < spare(a) ? b : a)));
  const kept = memoize((evidence) => cipToMatching(reductionOf(evidence), partition));
  const related = memoize(() => soundGroups(multisets, cipToRmp(partition), "cipToRmp"));
  return {
    CIP: printedAs(
      "|CIP|",
      "|\\mathrm{CIP}|",
      quantity("p", "p", "the parts in this partition", () => sizeOf(partition, COUNTED)),
    ),
    components: quantity("components", "\\text{components}", "the components that it induces", (evidence) => {
      const groups = induced(evidence).map(({ positions }) => positions);
      return exactly(groups.length, "following shared parts", () => groupsWitness(multisets, groups));
    }),
    related: counted(
      "components with equal sums",
      "\\text{components with equal sums}",
      "the components whose two sums are equal",
      (evidence) =>
        induced(evidence).filter(
          ({ positions }) => new Set(selectedValues(multisets, positions).map(sum)).size === 1,
        ).length,
    ),
    partitioned: counted(
      "components cut by their own parts",
      "\\text{components cut by their own parts}",
      "the components whose own parts are a CIP of them",
      (evidence) =>
        induced(evidence).filter((component) => isCommonPartition(onItsOwn(multisets, component))).length,
    ),
    CIP1: counted(
      "|CIP(S′,T′)|",
      "|\\mathrm{CIP}(S',T')|",
      "the parts of the component with the fewest to spare",
      (e) => leanest(e).parts.length,
    ),
    size1: quantity("|S′| + |T′|", "|S'| + |T'|", "the integers of that component", (evidence) => {
      const { positions } = leanest(evidence);
      return exactly(integerCount(positions), COUNTED, () => groupsWitness(multisets, [positions]));
    }),
    RMP: printedAs(
      "|RMP|",
      "|\\mathrm{RMP}|",
      quantity("g", "g", "the groups in the related partition made from it", (evidence) =>
        groupCount(related(evidence), "its components, checked to be a related partition"),
      ),
    ),
    kept: printedAs(
      "|g(CIP)|",
      "|g(\\mathrm{CIP})|",
      quantity("m", "m", "the triples that g keeps", (evidence) =>
        exactly(kept(evidence).length, "cipToMatching", () => triplesWitness(kept(evidence))),
      ),
    ),
    apart: tally("apart from e", "the triples that a walk from e along shared parts never reaches", (e) =>
      countApart(partition, reductionOf(e).ePosition),
    ),
    topDigit: tally("top digit", "the largest digit in the sum of the kept triples' integers", (evidence) => {
      const { triples, base } = reductionOf(evidence);
      const chosen = new Set(kept(evidence));
      const digits = sum(multisets[0].filter((_, position) => chosen.has(triples[position]))).toString(base);
      return [...digits].reduce((most, digit) => Math.max(most, parseInt(digit, base)), 0);
    }),
    covered: quantity(
      "covered",
      "\\text{covered}",
      "the different elements in those triples: three for each, if they are a matching",
      (evidence) => {
        const elements = new Set(kept(evidence).flatMap((triple) => triple.map((name, side) => side + name)));
        return exactly(elements.size, COUNTED, () => ({
          text: matchingFault(kept(evidence)) ?? "no element is shared",
        }));
      },
    ),
  };
}

/** A component as an instance of its own, with the positions of its parts renumbered to match. */
function onItsOwn(multisets: Instance, { positions, parts }: Component): CommonPartition {
  const renumbered = positions.map((side) => new Map(side.map((position, index) => [position, index])));
  return {
    multisets: selectedValues(multisets, positions),
    parts: parts.map(({ value, from }) => ({
      value,
      from: from.map((at, side) => renumbered[side].get(at) ?? -1),
    })),
  };
}

/** What g must keep, counted without `components`. */
function countApart({ multisets: [S, T], parts }: CommonPartition, ePosition: number | undefined): number {
  const neighbours = range(S.length + T.length).map((): number[] => []);
  for (const { from } of parts) {
    neighbours[from[0]].push(S.length + from[1]);
    neighbours[S.length + from[1]].push(from[0]);
  }
  const reached = new Set(ePosition === undefined ? [] : [S.length + ePosition]);
  for (const integer of reached) for (const next of neighbours[integer]) reached.add(next);
  return range(S.length).filter((position) => !reached.has(position)).length;
}
