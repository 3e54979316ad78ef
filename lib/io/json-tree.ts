// JSON.parse rounds integers past 2^53 and forgets where values stood, so the readers have their own parser.
import { describeValue } from "../core/errors";
import { READ_LIMITS } from "./limits";
import { errorAt } from "./place";

/** A list or an object. Numbers, strings and words such as null are all kept as text. */
export interface JsonBranch {
  readonly offset: number;
  readonly items: JsonNode[];
  /** Where each item starts. */
  readonly offsets: number[];
  /** For an object, the key of each item. */
  readonly keys?: string[];
  readonly keyOffsets?: number[];
  /** With `packIntegers`, a list of plain positive integers is here, and has no `items`. */
  readonly integers?: bigint[];
  /** Where such a list ends. */
  readonly end?: number;
}
export type JsonNode = JsonBranch | string;

export function looksLikeJson(text: string): boolean {
  return /^\s*(?:\[\s*(?:[[\]]|\{\s*["'a-z]|$)|\{\s*(?:["']|\}\s*$|[a-z]+\s*:))/i.test(text);
}

export function member(node: JsonBranch, key: string): { node: JsonNode; offset: number } | undefined {
  const index = node.keys?.indexOf(key) ?? -1;
  return index < 0 ? undefined : { node: node.items[index], offset: node.offsets[index] };
}

export function isList(node: JsonNode): node is JsonBranch & { keys: undefined } {
  return typeof node !== "string" && !node.keys;
}

export function requireList(text: string, node: JsonNode, offset: number, wanted: string): JsonBranch {
  if (isList(node)) return node;
  throw errorAt(text, offset, `expected ${wanted}, but found ${describeNode(node)}.`);
}

export function describeNode(node: JsonNode): string {
  return typeof node === "string" ? describeValue(node) : node.keys ? "an object" : "a list";
}

const DEEPEST = 64;
const ENDS_WORD = Uint8Array.from(
  { length: 128 },
  (_, code) => +/[\s,:[\]{}"]/.test(String.fromCharCode(code)),
);

/**
 * The top-level values: one, or one a line. What Python and Node print is accepted too:
 * single quotes, bare keys, `3n` and a comma after the last item.
 */
export function parseJsonTree(text: string, { packIntegers = false } = {}): JsonBranch[] {
  let at = 0;

  function peek(): string | undefined {
    while (text.charCodeAt(at) <= 32 || text.charCodeAt(at) === 0xa0) at++;
    return text[at];
  }

  function unexpected(wanted: string): Error {
    const found = at < text.length ? describeValue(text[at]) : "the end of the input";
    return errorAt(text, at, `expected ${wanted} in the JSON, but found ${found}.`);
  }

  function scalar(): string {
    const start = at;
    const quote = text[at];
    if (quote !== '"' && quote !== "'") {
      while (at < text.length && ENDS_WORD[text.charCodeAt(at)] !== 1) at++;
      if (at === start) throw unexpected("a value");
      return text.slice(start, at);
    }
    for (at++; text[at] !== quote; at += text[at] === "\\" ? 2 : 1) {
      if (at >= text.length || text[at] === "\n") throw errorAt(text, start, "this string is never closed.");
    }
    const content = text.slice(start + 1, at++);
    try {
      return content.includes("\\") ? JSON.parse(`"${content}"`) : content;
    } catch {
      throw errorAt(text, start, "this string has an escape that JSON does not allow.");
    }
  }

  /** The fast path: making no string for each integer halves the time. Anything unusual is left to `branch`. */
  function packedList(): JsonBranch | undefined {
    const offset = at;
    const integers: bigint[] = [];
    do {
      at++;
      const quoted = peek() === '"';
      const start = quoted ? ++at : at;
      let value = 0;
      for (let digit; (digit = text.charCodeAt(at) - 48) >= 0 && digit <= 9; at++) value = value * 10 + digit;
      if (value === 0 || at - start > READ_LIMITS.digits) break;
      integers.push(BigInt(value <= Number.MAX_SAFE_INTEGER ? value : text.slice(start, at)));
      if (quoted && text[at++] !== '"') break;
      if (peek() === "]") {
        at++;
        return { offset, items: [], offsets: [], integers, end: at };
      }
    } while (text[at] === ",");
    at = offset;
    return undefined;
  }

  function branch(depth: number): JsonBranch {
    if (depth > DEEPEST) throw errorAt(text, at, `the JSON is nested more than ${DEEPEST} deep.`);
    const packed = packIntegers && text[at] === "[" && packedList();
    if (packed) return packed;
    const keys = text[at] === "{" ? new Set<string>() : undefined;
    const close = keys ? "}" : "]";
    const offset = at++;
    const items: JsonNode[] = [];
    const offsets: number[] = [];
    const keyOffsets: number[] = [];
    while (peek() !== close) {
      if (at >= text.length) throw errorAt(text, offset, `this "${text[offset]}" is never closed.`);
      if (keys) {
        const start = at;
        const key = scalar();
        if (keys.has(key)) throw errorAt(text, start, `the key ${describeValue(key)} appears twice.`);
        keys.add(key);
        keyOffsets.push(start);
        if (peek() !== ":") throw unexpected('":"');
        at++;
      }
      const first = peek();
      offsets.push(at);
      items.push(first === "[" || first === "{" ? branch(depth + 1) : scalar());
      const next = peek();
      if (next === ",") at++;
      else if (next !== close && next !== undefined) throw unexpected(`"," or "${close}"`);
    }
    at++;
    return { offset, items, offsets, ...(keys && { keys: [...keys], keyOffsets }) };
  }

  const values: JsonBranch[] = [];
  for (let next = peek(); next !== undefined; next = peek()) {
    if (next !== "[" && next !== "{") throw unexpected("nothing more");
    values.push(branch(1));
  }
  return values;
}
