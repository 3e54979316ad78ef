import { InputError } from "../../core/errors";
import {
  type JsonBranch,
  type JsonNode,
  describeNode,
  isList,
  member,
  parseJsonTree,
  requireList,
} from "../json-tree";
import { isPadding, mayNameSolution, namesSolution } from "../names";
import { parseInteger } from "../numerals";
import { attempt, errorAt } from "../place";
import {
  type Draft,
  type DraftMultiset,
  type Title,
  faultyDraft,
  splitIntoInstances,
  toDraft,
} from "./drafts";

/** The version that `writeInstance` stores. A file without one is read as version 1. */
export const INSTANCE_FORMAT_VERSION = 1;

/** Gives where the version stands, if the object has one. */
export function requireKnownVersion(text: string, object: JsonBranch): number[] {
  const version = member(object, "version");
  if (!version) return [];
  if (Number(version.node) === INSTANCE_FORMAT_VERSION) return scalarSpan(text, version.offset);
  const cause = `the format's version is ${describeNode(version.node)}, but this mcip-kit reads version ${INSTANCE_FORMAT_VERSION}.`;
  throw errorAt(text, version.offset, cause);
}

const SCALAR = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[^\s,:[\]{}"]+/y;

/** The number, string or key that starts at an offset. */
export function scalarSpan(text: string, offset: number): number[] {
  SCALAR.lastIndex = offset;
  return SCALAR.test(text) ? [offset, SCALAR.lastIndex] : [];
}

export function jsonDrafts(text: string): Draft[] {
  const roots = parseJsonTree(text, { packIntegers: true });
  return roots.flatMap((node) => draftsOrFault(text, node, node.offset));
}

/** One faulty instance leaves the others in the file readable. */
function draftsOrFault(text: string, node: JsonNode, offset: number, title?: Title): Draft[] {
  const drafts = attempt(() => draftsOf(text, node, offset));
  const name = title ?? (typeof node === "string" ? undefined : titleOf(text, node));
  if (drafts instanceof InputError) return [faultyDraft(offset, () => drafts, name)];
  return drafts.length === 1 ? [{ ...drafts[0], ...name }] : drafts;
}

function draftsOf(text: string, node: JsonNode, offset: number): Draft[] {
  if (typeof node === "string") {
    throw errorAt(text, offset, `expected an instance, but found ${describeNode(node)}.`);
  }
  if (node.keys) {
    const spans = requireKnownVersion(text, node);
    return objectDrafts(text, node).map((draft) => ({ ...draft, spans: [...spans, ...(draft.spans ?? [])] }));
  }
  if (isRecords(node)) return [{ ...toDraft(columnsOf(text, node)), offset }];
  if (node.items.length > 1 && node.items.every(holdsOneList)) {
    return splitIntoInstances(node.items.map((record) => recordMultiset(text, record)));
  }
  const instances = node.items.filter(
    (item) => typeof item !== "string" && (item.keys || isListOfLists(item)),
  );
  if (instances.length > 0 && 2 * instances.length >= node.items.length && !node.items.some(isListOfValues)) {
    return node.items.flatMap((item, at) => draftsOrFault(text, item, node.offsets[at]));
  }
  return [{ offset, multisets: multisetsOf(text, node) }];
}

function isListOfLists(node: JsonNode): node is JsonBranch {
  return isList(node) && node.items.length > 0 && node.items.every(isList);
}

/** A list of numbers, or pandas' form of one: {"0": 3, "1": 3, "2": 4}. */
function isListOfValues(node: JsonNode): node is JsonBranch {
  if (typeof node === "string" || node.items.some((item) => typeof item !== "string")) return false;
  return !node.keys || (node.keys.length > 0 && node.keys.every((key, at) => key === String(at)));
}

function titleOf(text: string, object: JsonBranch): Title | undefined {
  const name = member(object, "name");
  if (typeof name?.node !== "string") return undefined;
  return { name: name.node, nameSpans: scalarSpan(text, name.offset) };
}

function objectDrafts(text: string, object: JsonBranch): Draft[] {
  const { offset, items, offsets } = object;
  const given = member(object, "multisets");
  if (given) {
    if (typeof given.node === "string") requireList(text, given.node, given.offset, "a list of multisets");
    const multisets = multisetsOf(text, given.node as JsonBranch);
    return [{ offset, multisets: withLabels(text, object, multisets), declared: true }];
  }
  const inner = member(object, "instances") ?? member(object, "instance") ?? member(object, "counterexample");
  if (inner && (typeof inner.node !== "string" || !items.some(isListOfValues))) {
    return draftsOrFault(text, inner.node, inner.offset);
  }

  const fields = object.keys!.map((key, at) => ({
    key,
    at,
    keySpans: scalarSpan(text, object.keyOffsets![at]),
  }));
  // {"S": [3, 3, 4], "T": [2, 2, 6]}
  const lists = fields.filter(
    ({ key, at }) => isListOfValues(items[at]) && !/^(?:labels|names|tags|notes)$/.test(key),
  );
  const nested = fields.filter(
    ({ key, at }) =>
      (isListOfLists(items[at]) || holdsInstance(items[at])) && !namesSolution(key) && !mayNameSolution(key),
  );
  const multisets = lists.map(({ key, at, keySpans }) => ({
    ...multisetOf(text, items[at], offsets[at]),
    label: key,
    labelSpans: keySpans,
  }));
  if (
    lists.length > 1 &&
    (nested.length === 0 || lists.filter(({ key }) => !namesSolution(key)).length > 1)
  ) {
    return [{ ...toDraft(multisets), offset }];
  }
  if (nested.length > 0) {
    return nested.flatMap(({ key, at, keySpans }) =>
      draftsOrFault(text, items[at], offsets[at], { name: key, nameSpans: keySpans }),
    );
  }
  throw errorAt(text, offset, 'this object has no "multisets". Write {"multisets": [[3, 3, 4], [2, 2, 6]]}.');
}

function holdsInstance(node: JsonNode): boolean {
  if (typeof node === "string" || !node.keys) return false;
  return node.keys.includes("multisets") || node.items.filter(isListOfValues).length > 1;
}

function withLabels(text: string, object: JsonBranch, multisets: DraftMultiset[]): DraftMultiset[] {
  const given = member(object, "labels");
  if (!given || given.node === "null") return multisets;
  const { items, offsets } = requireList(text, given.node, given.offset, "a list of labels");
  if (items.length !== multisets.length || !items.every((item) => typeof item === "string")) {
    throw errorAt(text, given.offset, `"labels" must hold ${multisets.length} names, one for each multiset.`);
  }
  return multisets.map((each, at) => ({
    ...each,
    label: items[at],
    labelSpans: scalarSpan(text, offsets[at]),
  }));
}

function multisetsOf(text: string, list: JsonBranch): DraftMultiset[] {
  if (list.integers)
    throw errorAt(text, list.offset, "expected a list of multisets, but found a list of integers.");
  return list.items.map((node, at) => ({
    ...multisetOf(text, requireList(text, node, list.offsets[at], "a list of integers"), list.offsets[at]),
    label: list.keys?.[at],
    labelSpans: list.keyOffsets && scalarSpan(text, list.keyOffsets[at]),
  }));
}

function multisetOf(text: string, node: JsonNode, offset: number): DraftMultiset {
  const { items, offsets, integers, end, keys, keyOffsets = [] } = node as JsonBranch;
  if (integers) return { values: integers, spans: [offset, end!], offset };
  // The keys of pandas' form have been checked to count from 0.
  const spans = keyOffsets.flatMap((key) => scalarSpan(text, key));
  const multiset: DraftMultiset = { values: [], spans, offset };
  const isGap = (item: JsonNode): boolean =>
    typeof item === "string" && isPadding(item) && (!!keys || item !== "null");
  const length = items.findLastIndex((item) => !isGap(item)) + 1 || items.length;
  items.slice(0, length).forEach((item, at) => {
    const value =
      typeof item === "string" ? parseInteger(item) : `expected an integer, but found ${describeNode(item)}.`;
    if (typeof value === "string") multiset.fault ??= () => errorAt(text, offsets[at], value);
    else multiset.values.push(value);
    spans.push(...scalarSpan(text, offsets[at]));
  });
  return multiset;
}

/** A table row by row, as pandas and jsonlite write one: [{"S": 3, "T": 2}, {"S": 3, "T": 2}, …]. */
function isRecords({ items }: JsonBranch): boolean {
  const isRecord = (item: JsonNode): boolean =>
    typeof item !== "string" && !!item.keys?.length && item.items.every((each) => typeof each === "string");
  return items.length > 0 && items.every(isRecord);
}

function columnsOf(text: string, list: JsonBranch): DraftMultiset[] {
  const records = list.items as JsonBranch[];
  return records[0].keys!.map((label) => {
    const cells = records
      .flatMap((record) => member(record, label) ?? [])
      .filter(({ node }) => node !== "null");
    const offsets = cells.map(({ offset }) => offset);
    const column = { offset: offsets[0] ?? list.offset, items: cells.map(({ node }) => node), offsets };
    const labelSpans = records.flatMap(({ keys, keyOffsets }) =>
      keys!.includes(label) ? scalarSpan(text, keyOffsets![keys!.indexOf(label)]) : [],
    );
    return { ...multisetOf(text, column, column.offset), label, labelSpans };
  });
}

/** A record for one multiset: {"set": "S", "values": [3, 3, 4]}. */
function holdsOneList(node: JsonNode): node is JsonBranch {
  if (typeof node === "string" || !node.keys) return false;
  const [list, ...others] = node.items.filter((item) => typeof item !== "string");
  return list !== undefined && others.length === 0 && isListOfValues(list);
}

function recordMultiset(text: string, record: JsonBranch): DraftMultiset {
  const at = record.items.findIndex(isListOfValues);
  const name = ["set", "multiset", "label", "name"].map((key) => member(record, key)).find(Boolean);
  const multiset = multisetOf(text, record.items[at], record.offsets[at]);
  return typeof name?.node === "string"
    ? { ...multiset, label: name.node, labelSpans: scalarSpan(text, name.offset) }
    : { ...multiset, label: record.keys![at], labelSpans: scalarSpan(text, record.keyOffsets![at]) };
}
