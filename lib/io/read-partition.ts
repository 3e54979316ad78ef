import type { OwnPartition } from "../claims/own-partition";
import type { PartLike } from "../core/common-partition";
import { InputError } from "../core/errors";
import { type Spans, leftOutNotes } from "./account";
import type { TextOrBytes } from "./decode";
import { type DraftMultiset, faultOf } from "./instances/drafts";
import { readDrafts } from "./instances/formats";
import { scalarSpan } from "./instances/json";
import { joined, listedIntegers } from "./instances/listed-integers";
import { type JsonNode, isList, looksLikeJson, member, parseJsonTree } from "./json-tree";
import { mayNameSolution, namesSolution } from "./names";
import { attempt, errorAt } from "./place";
import { type SourceOptions, readOneSource } from "./source";
import type { Table } from "./table";

/** A user's common partition: what `mcip solve` prints, or bare values written in any way that a multiset may be. */
export function readPartition(input: TextOrBytes): OwnPartition {
  return readNotedPartition(input).partition;
}

/** As `readPartition`, with a note for whatever else the input holds. */
export function readNotedPartition(
  input: TextOrBytes,
  options: SourceOptions = {},
): { partition: OwnPartition; notes: readonly string[] } {
  return readOneSource(input, options, (source) => {
    const { text } = source;
    const printed = /^Parts: \{([^}]*)\}/dm.exec(text);
    if (printed) {
      const { values, fault } = listedIntegers(text, ...printed.indices![1]!);
      if (fault) throw fault();
      return { partition: values, notes: ['Left out all but the list after "Parts:".'] };
    }
    const isJson = looksLikeJson(text) && !/^\s*\[\[\d+\]\]\s*\n/.test(text);
    const { partition, spans, table } = isJson ? jsonParts(text) : listedParts(text);
    return { partition, notes: leftOutNotes(source, [spans], table) };
  });
}

interface Parts {
  readonly partition: OwnPartition;
  readonly spans: Spans;
  readonly table?: Table;
}

function listedParts(text: string): Parts {
  const asColumns = attempt(() => readDrafts(text, "columns"));
  const failed = asColumns instanceof InputError || asColumns.drafts.some(faultOf);
  const { drafts, table } = failed ? readDrafts(text, undefined) : asColumns;
  const fault = drafts.map(faultOf).find(Boolean);
  if (fault) throw fault();

  const lists = drafts.flatMap(({ multisets }) => multisets);
  // A row of values reads as a list for each column.
  const isRow = ({ values, label }: DraftMultiset): boolean => values.length === 1 && (!label || !!table);
  if (lists.length > 1 && !lists.every(isRow)) {
    throw errorAt(text, lists[1].offset, "a partition is one list of values, but this is a second.");
  }
  const { values, spans } = joined(lists);
  return { partition: values, spans, table };
}

function jsonParts(text: string): Parts {
  const [root, second] = parseJsonTree(text);
  const key = root.keys?.find(
    (name, at) => (namesSolution(name) || mayNameSolution(name)) && isList(root.items[at]),
  );
  const parts = root.keys ? (member(root, "parts") ?? member(root, key ?? ""))?.node : root;
  if (second || parts === undefined || !isList(parts)) {
    const cause =
      "a partition is a list of values, or the JSON that mcip solve --json prints for one instance.";
    throw errorAt(text, (second ?? root).offset, cause);
  }
  const { items, offsets } = parts;
  if (items.every((item) => typeof item === "string")) {
    return { partition: items, spans: offsets.flatMap((offset) => scalarSpan(text, offset)) };
  }
  const spans: number[] = [];
  return { partition: { parts: items.map((item, at) => jsonPart(text, item, offsets[at], spans)) }, spans };
}

function jsonPart(text: string, node: JsonNode, offset: number, spans: number[]): PartLike {
  const [value, from] = ["value", "from"].map((key) =>
    typeof node === "string" ? undefined : member(node, key),
  );
  if (typeof value?.node !== "string" || !from || !isList(from.node)) {
    throw errorAt(text, offset, 'a part is written as {"value": 2, "from": [0, 1]}.');
  }
  for (const at of [value.offset, ...from.node.offsets]) spans.push(...scalarSpan(text, at));
  return { value: value.node, from: from.node.items.map(Number) };
}
