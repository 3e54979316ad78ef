import { inspect } from "node:util";
import type { FingerprintAssembly } from "../applications/assemble-fingerprints";
import type { FingerprintRun } from "../applications/fingerprint-runs";
import type { FingerprintScore, FingerprintSimulation } from "../applications/simulate-fingerprints";
import type { StringPartition } from "../applications/string-partition";
import type { StringComparison } from "../applications/strings-to-mcip";
import type { SetPacking } from "../approx/algorithms";
import type { CommonPartition } from "../core/common-partition";
import type { InstanceLike } from "../core/instance";
import { isRecord } from "../core/options";
import type { RelatedPartition } from "../core/related-partition";
import type { TriplesLike } from "../reductions/triples";
import { claimResultPanel, verificationPanel } from "./claim-panels";
import { digitsFigure } from "./digits-figure";
import { assemblyFigure, runsFigure } from "./fingerprint-figures";
import { groupsFigure } from "./groups-figure";
import { huntPanel } from "./hunt-panel";
import { finishedPacking } from "./packing-figure";
import { instanceFigure, partitionFigure } from "./partition-figure";
import { textPanel } from "./plain-html";
import { settlementView } from "./settlement-figure";
import { stringsFigure } from "./strings-figure";
import { table } from "./table";
import { triplesFigure } from "./triples-figure";
import type { View } from "./view";

const asItIs = (view: View): View => view;

/** The view of each result that carries a `kind`. */
const VIEWS = new Map<unknown, (value: never) => View>(
  Object.entries({
    figure: asItIs,
    panel: asItIs,
    prose: asItIs,
    verification: verificationPanel,
    "claim-result": claimResultPanel,
    hunt: huntPanel,
    "worst-ratio": huntPanel,
    "triple-reduction": digitsFigure,
    settlement: settlementView,
    "string-partition": (partition: StringPartition) =>
      stringsFigure({ [partition.optimal ? "The optimum" : "The best found"]: partition }),
    "string-comparison": ({ viaMcip, exact }: StringComparison) =>
      stringsFigure({
        "By way of MCIP": viaMcip,
        [exact.optimal ? "The optimum" : "The best found directly"]: exact,
      }),
    "fingerprint-assembly": (assembly: FingerprintAssembly) => assemblyFigure(assembly),
    "fingerprint-simulation": ({ runs }: FingerprintSimulation) => runsFigure(runs),
    "fingerprint-score": ({ trueCount, foundCount, recovered, clones, correctClones }: FingerprintScore) =>
      table([
        {
          "true fingerprints": trueCount,
          assembled: foundCount,
          "assembled correctly": recovered,
          clones,
          "clones assigned correctly": correctClones,
        },
      ]),
  }),
);

/** The best view of a value: what `show` displays. */
export function present(value: unknown): View {
  const view = Array.isArray(value) ? listView(value) : isRecord(value) ? recordView(value) : undefined;
  return view ?? textPanel(typeof value === "string" ? value : inspect(value, { depth: 4 }));
}

function listView(list: unknown[]): View | undefined {
  if (list.length === 0) return undefined;
  if (list.length > 1 && list.every((row) => Array.isArray(row) && row.every(isNumeric)))
    return instanceFigure(list as InstanceLike);
  if (
    list.every(
      (row) => Array.isArray(row) && row.length === 3 && row.every((name) => typeof name === "string"),
    )
  ) {
    return triplesFigure(list as TriplesLike);
  }
  if (!list.every(isRecord)) return undefined;
  const areRuns = list.every((row) => "probes" in row && "fingerprints" in row);
  return areRuns ? runsFigure(list as unknown as FingerprintRun[]) : table(list);
}

function recordView(record: object & { kind?: unknown }): View | undefined {
  const view = VIEWS.get(record.kind);
  if (view) return view(record as never);
  if (!("multisets" in record))
    return "triples" in record ? triplesFigure(record.triples as TriplesLike) : undefined;
  if ("parts" in record) return partitionFigure(record as CommonPartition);
  if ("groups" in record) return groupsFigure(record as RelatedPartition);
  if ("sets" in record) return finishedPacking(record as SetPacking);
  return "common" in record ? undefined : instanceFigure(record.multisets as InstanceLike);
}

function isNumeric(value: unknown): boolean {
  return (
    typeof value === "bigint" ||
    typeof value === "number" ||
    (typeof value === "string" && /^\d+$/.test(value))
  );
}
