import { inspect } from "node:util";
import type { CommonPartition } from "../core/common-partition";
import type { InstanceLike } from "../core/instance";
import type { RelatedPartition } from "../core/related-partition";
import { escapeHtml } from "../io/html";
import { groupsFigure } from "./groups-figure";
import { instanceFigure, partitionFigure } from "./partition-figure";
import { plainBlock, table } from "./table";
import type { View } from "./view";

/** The best view of a value: what `show` displays. */
export function present(value: unknown): View {
  if (Array.isArray(value) && value.length > 0) {
    if (value.length > 1 && value.every(isListOfIntegers)) return instanceFigure(value as InstanceLike);
    if (value.every(isRecord)) return table(value);
  }
  if (isRecord(value)) {
    if (value.kind === "figure" || value.kind === "panel" || value.kind === "prose")
      return value as unknown as View;
    if ("multisets" in value && "parts" in value) return partitionFigure(value as unknown as CommonPartition);
    if ("multisets" in value && "groups" in value) return groupsFigure(value as unknown as RelatedPartition);
  }
  const text = typeof value === "string" ? value : inspect(value, { depth: 4 });
  return { kind: "panel", html: plainBlock(`<pre>${escapeHtml(text)}</pre>`), text };
}

function isListOfIntegers(value: unknown): boolean {
  return Array.isArray(value) && value.every((item) => typeof item === "bigint" || typeof item === "number");
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]";
}
