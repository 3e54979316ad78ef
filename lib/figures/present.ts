import type { FingerprintAssembly } from "../applications/assemble-fingerprints";
import type { FingerprintRun } from "../applications/fingerprint-runs";
import type { FingerprintScore, FingerprintSimulation } from "../applications/simulate-fingerprints";
import type { StringPartition } from "../applications/string-partition";
import type { StringComparison } from "../applications/strings-to-mcip";
import type { SetPacking } from "../approx/algorithms";
import type { CommonPartition } from "../core/common-partition";
import { InputError } from "../core/errors";
import type { InstanceLike } from "../core/instance";
import { isRecord } from "../core/options";
import type { RelatedPartition } from "../core/related-partition";
import type { TriplesLike } from "../reductions/triples";
import { claimResultPanel, verificationPanel } from "./claim-panels";
import { digitsFigure } from "./digits-figure";
import { assemblyFigure, runsFigure } from "./fingerprint-figures";
import { relatedPartitionFigure } from "./groups-figure";
import { huntPanel } from "./hunt-panel";
import { finishedPacking } from "./packing-figure";
import { instanceFigure, partitionFigure } from "./partition-figure";
import { textPanel } from "./plain-html";
import { plainJson } from "./plain-json";
import { settlementView } from "./settlement-figure";
import { stringsFigure } from "./strings-figure";
import { table } from "./table";
import { triplesFigure } from "./triples-figure";
import { valueText } from "./value-text";
import { type Figure, type PlotlyJson, type View, isView } from "./view";

/** The view of each result that carries a `kind`. */
const VIEWS = new Map<unknown, (value: never) => View>(
  Object.entries({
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

/** The best view of a value: what `show` displays. One that cannot be drawn is printed, so this never throws. */
export function present(value: unknown): View {
  try {
    if (isView(value)) return value;
    const view = Array.isArray(value) ? listView(value) : isRecord(value) ? recordView(value) : undefined;
    return view ?? textPanel(valueText(value));
  } catch (error) {
    // Rows of numbers need not be meant as an instance, but whoever wrote `multisets` wants to know the fault.
    const reason = error instanceof InputError && !Array.isArray(value) ? `${error.message}\n` : "";
    return textPanel(reason + valueText(value));
  }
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
  if (isPlotlyJson(record)) return plotlyFigure(plainJson(record));
  if (!("multisets" in record))
    return "triples" in record ? triplesFigure(record.triples as TriplesLike) : undefined;
  if ("parts" in record) return partitionFigure(record as CommonPartition);
  if ("groups" in record) return relatedPartitionFigure(record as RelatedPartition);
  if ("sets" in record) return finishedPacking(record as SetPacking);
  return "common" in record ? undefined : instanceFigure(record.multisets as InstanceLike);
}

interface OwnFigure {
  readonly data: PlotlyJson[];
  readonly layout?: PlotlyJson;
}

/** Without a layout, `{ data: [...] }` is a figure only if each entry looks like a trace. */
function isPlotlyJson(record: { data?: unknown; layout?: unknown; kind?: unknown }): record is OwnFigure {
  const { data, layout } = record;
  if (!Array.isArray(data) || !data.every(isRecord)) return false;
  const isTrace = (trace: PlotlyJson): boolean =>
    ["x", "y", "z", "values"].some((key) => Array.isArray(trace[key]));
  return isRecord(layout) || (layout === undefined && data.length > 0 && data.every(isTrace));
}

function plotlyFigure({ data, layout = {} }: OwnFigure): Figure {
  const given = isRecord(layout.title) ? layout.title.text : layout.title;
  const title = typeof given === "string" ? given : undefined;
  const types = [...new Set(data.map(({ type }) => (typeof type === "string" ? type : "scatter")))];
  return {
    kind: "figure",
    data,
    // Most examples on the web give the title as bare text, which plotly no longer reads.
    layout: typeof layout.title === "string" ? { ...layout, title: { text: title } } : layout,
    description: title ?? `A figure: ${types.join(", ") || "empty"}.`,
  };
}

function isNumeric(value: unknown): boolean {
  return (
    typeof value === "bigint" ||
    typeof value === "number" ||
    (typeof value === "string" && /^\d+$/.test(value))
  );
}
