import type { OwnPartition } from "../claims/own-partition";
import type { PartLike } from "../core/common-partition";
import type { TextOrBytes } from "./decode";
import { type JsonNode, isList, looksLikeJson, member, parseJsonTree } from "./json-tree";
import { listedIntegers, looksLikeNotation, notationDrafts } from "./notation";
import { errorAt } from "./place";
import { sourceText } from "./source";
import { readTable } from "./table";
import { tableDrafts } from "./table-instances";

/** A user's common partition: what `mcip solve` prints, or bare values written in any way that a multiset may be. */
export function readPartition(input: TextOrBytes): OwnPartition {
  const text = sourceText(input).replace(/(?<=\d *)\+(?= *\d)/g, ",");
  if (looksLikeJson(text)) return jsonParts(text);
  const printed = /^Parts: \{([^}]*)\}/dm.exec(text);
  if (printed) return listedIntegers(text, ...printed.indices![1]!);

  const drafts = looksLikeNotation(text) ? notationDrafts(text) : tableDrafts(readTable(text), "columns");
  const lists = drafts.flatMap(({ multisets }) => multisets);
  // A row of values reads as a list for each column.
  if (lists.length === 1 || lists.every(({ values }) => values.length === 1))
    return lists.flatMap(({ values }) => values);
  throw errorAt(text, lists[1].offset, "a partition is one list of values, but this is a second.");
}

function jsonParts(text: string): OwnPartition {
  const [root, second] = parseJsonTree(text);
  const parts = root.keys ? member(root, "parts")?.node : root;
  if (second || parts === undefined || !isList(parts)) {
    const cause =
      "a partition is a list of values, or the JSON that mcip solve --json prints for one instance.";
    throw errorAt(text, (second ?? root).offset, cause);
  }
  const { items, offsets } = parts;
  if (items.every((item) => typeof item === "string")) return items;
  return { parts: items.map((item, at) => jsonPart(text, item, offsets[at])) };
}

function jsonPart(text: string, node: JsonNode, offset: number): PartLike {
  const [value, from] = ["value", "from"].map((key) =>
    typeof node === "string" ? undefined : member(node, key)?.node,
  );
  if (typeof value === "string" && from !== undefined && isList(from))
    return { value, from: from.items.map(Number) };
  throw errorAt(text, offset, 'a part is written as {"value": 2, "from": [0, 1]}.');
}
