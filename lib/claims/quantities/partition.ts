import { type CommonPartition, isCommonPartition } from "../../core/common-partition";
import { type Component, components } from "../../core/components";
import { selectedValues } from "../../core/selection";
import { type Instance, integerCount } from "../../core/instance";
import { sum } from "../../core/integers";
import { cipToRmp, relatedPartitionFault } from "../../core/related-partition";
import { cipToMatching } from "../../reductions/reduce-triples";
import { matchingFault } from "../../reductions/triples";
import { fact } from "../evidence";
import { groupsWitness, partitionWitness, triplesWitness } from "../witnesses";
import { COUNTED, type Quantities, counted, exactly, quantity } from "./quantity";
import { reductionOf } from "./triples";

/** The numbers that belong to one common partition, which need not be a good one. */
export function partitionQuantities(partition: CommonPartition): Quantities {
  const { multisets } = partition;
  const induced = fact(() => components(partition));
  const spare = ({ parts, positions }: Component): number => parts.length - integerCount(positions);
  const leanest = fact((evidence) => induced(evidence).reduce((a, b) => (spare(b) < spare(a) ? b : a)));
  const kept = fact((evidence) => cipToMatching(reductionOf(evidence), partition));
  const related = fact(() => cipToRmp(partition));
  return {
    CIP: quantity("|CIP|", "|\\mathrm{CIP}|", "the parts in this partition", () =>
      exactly(partition.parts.length, COUNTED, () => partitionWitness(partition)),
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
    RMP: quantity(
      "|RMP|",
      "|\\mathrm{RMP}|",
      "the groups in the related partition made from it",
      (evidence) => {
        const { groups } = related(evidence);
        const fault = relatedPartitionFault(related(evidence));
        if (fault) return exactly(0, `no related partition: ${fault}`);
        return exactly(groups.length, "its components, checked to be a related partition", () =>
          groupsWitness(multisets, groups),
        );
      },
    ),
    kept: quantity("|g(CIP)|", "|g(\\mathrm{CIP})|", "the triples that g keeps", (evidence) =>
      exactly(kept(evidence).length, "those not connected to e (cipToMatching)", () =>
        triplesWitness(kept(evidence)),
      ),
    ),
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
