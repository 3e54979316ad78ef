import type { Draft, DraftMultiset } from "./drafts";
import {
  type JsonBranch,
  type JsonNode,
  describeNode,
  isList,
  member,
  parseJsonTree,
  requireList,
} from "./json-tree";
import { parseInteger } from "./numerals";
import { errorAt } from "./place";

/** The version that `writeInstance` stores. A file without one is read as version 1. */
export const INSTANCE_FORMAT_VERSION = 1;

export function requireKnownVersion(text: string, object: JsonBranch): void {
  const version = member(object, "version");
  if (version && Number(version.node) !== INSTANCE_FORMAT_VERSION) {
    const cause = `the format's version is ${describeNode(version.node)}, but this mcip-kit reads version ${INSTANCE_FORMAT_VERSION}.`;
    throw errorAt(text, version.offset, cause);
  }
}

export function jsonDrafts(text: string): Draft[] {
  return parseJsonTree(text, { packIntegers: true }).flatMap((node) => draftsOf(text, node, node.offset));
}

function draftsOf(text: string, node: JsonNode, offset: number): Draft[] {
  if (typeof node === "string") {
    throw errorAt(text, offset, `expected an instance, but found ${describeNode(node)}.`);
  }
  if (node.keys) return objectDrafts(text, node);
  const holdsInstances =
    node.items.length > 0 &&
    node.items.every((item) => typeof item !== "string" && (item.keys || isListOfLists(item)));
  if (holdsInstances) return node.items.flatMap((item, at) => draftsOf(text, item, node.offsets[at]));
  return [{ offset, multisets: multisetsOf(text, node) }];
}

function isListOfLists(node: JsonNode): node is JsonBranch {
  return isList(node) && node.items.length > 0 && node.items.every(isList);
}

function objectDrafts(text: string, object: JsonBranch): Draft[] {
  requireKnownVersion(text, object);
  const { offset, items, keys } = object;
  const given = member(object, "multisets");
  if (given) {
    if (typeof given.node === "string") requireList(text, given.node, given.offset, "a list of multisets");
    const list = given.node as JsonBranch;
    const name = member(object, "name")?.node;
    const multisets = multisetsOf(text, list, labelsOf(text, object, list.items.length) ?? list.keys);
    return [{ offset, multisets, name: typeof name === "string" ? name : undefined }];
  }
  const inner = member(object, "instances") ?? member(object, "instance") ?? member(object, "counterexample");
  if (inner) return draftsOf(text, inner.node, inner.offset);
  if (items.length > 0 && items.every(isListOfLists)) {
    return items.map((list, at) => ({
      offset: list.offset,
      name: keys![at],
      multisets: multisetsOf(text, list),
    }));
  }
  // {"S": [3, 3, 4], "T": [2, 2, 6]}
  if (items.length > 1 && items.every(isList))
    return [{ offset, multisets: multisetsOf(text, object, keys) }];
  throw errorAt(text, offset, 'this object has no "multisets". Write {"multisets": [[3, 3, 4], [2, 2, 6]]}.');
}

function labelsOf(text: string, object: JsonBranch, count: number): string[] | undefined {
  const given = member(object, "labels");
  if (!given || given.node === "null") return undefined;
  const { items } = requireList(text, given.node, given.offset, "a list of labels");
  if (items.length === count && items.every((item) => typeof item === "string")) return items;
  throw errorAt(text, given.offset, `"labels" must hold ${count} names, one for each multiset.`);
}

function multisetsOf(text: string, list: JsonBranch, labels?: readonly string[]): DraftMultiset[] {
  if (list.integers)
    throw errorAt(text, list.offset, "expected a list of multisets, but found a list of integers.");
  return list.items.map((node, index) => {
    const { items, offsets, offset, integers } = requireList(
      text,
      node,
      list.offsets[index],
      "a list of integers",
    );
    const values = items.map((item, position) => {
      const value =
        typeof item === "string"
          ? parseInteger(item)
          : `expected an integer, but found ${describeNode(item)}.`;
      if (typeof value === "string") throw errorAt(text, offsets[position], value);
      return value;
    });
    return { values: integers ?? values, offset, label: labels?.[index] };
  });
}
