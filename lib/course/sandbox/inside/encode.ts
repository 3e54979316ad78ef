import type { Shape } from "../../exercise/shape";
import { RESULT_DEPTH } from "../limits";
import { refuseStandIn } from "./unavailable";

const { stringify } = JSON;
type Fields = Record<string, unknown>;

/**
 * JSON in which a bigint is ["bigint", digits]. So that nothing else can look like one, a list is tagged too.
 * Of an object that has all the fields of its shape only those are read, be they getters or not.
 */
export function encode(value: unknown, shape?: Shape, depth = 0): string {
  switch (typeof value) {
    case "bigint":
      return '["bigint","' + value + '"]';
    case "number":
      return value - value === 0 ? "" + value : '["number","' + value + '"]';
    case "undefined":
      return "[]";
    case "string":
    case "boolean":
      return stringify(value);
    case "function":
      refuseStandIn(value);
      return '"a function"';
    case "symbol":
      return '"a symbol"';
  }
  if (value === null) return "null";
  if (depth > RESULT_DEPTH) throw new RangeError("The result contains itself, or is nested too deeply");
  const parts = shape as Record<string, Shape> | undefined;
  if (parts?.optional) return encode(value, parts.optional, depth);
  let text = "";
  if (Array.isArray(value) || value instanceof Set || value instanceof Map || ArrayBuffer.isView(value)) {
    const list = (Array.isArray(value) ? value : [...(value as Iterable<unknown>)]) as unknown[];
    const itemShape = Array.isArray(shape) ? shape[0] : undefined;
    for (let at = 0; at < list.length; at++) text += "," + encode(list[at], itemShape, depth + 1);
    return '["list"' + text + "]";
  }
  if (value instanceof Promise) throw new TypeError("The result is a Promise, but an answer cannot be async");
  const fields = value as Fields;
  let keys = typeof shape === "object" && !Array.isArray(shape) ? Object.keys(shape) : undefined;
  for (let at = 0; keys && at < keys.length; at++) if (!(keys[at] in fields)) keys = undefined;
  keys ??= [...new Set([...Object.keys(fields), ...Object.keys(parts ?? {}).filter((key) => key in fields)])];
  for (let at = 0; at < keys.length; at++) {
    text +=
      (text && ",") + stringify(keys[at]) + ":" + encode(fields[keys[at]], parts?.[keys[at]], depth + 1);
  }
  return "{" + text + "}";
}

/** Roughly as console.log has it. */
export function printable(value: unknown): string {
  if (typeof value !== "object" || value === null) return String(value);
  // By way of `this`, because a toJSON of the student's own has been applied to the item already.
  function plain(this: Fields, key: string, item: unknown): unknown {
    if (typeof this[key] === "bigint") return `${this[key]}n\u0000`;
    return item instanceof Set || item instanceof Map ? [...item] : item;
  }
  try {
    return stringify(value, plain).replace(/"(-?\d+n)\\u0000"/g, "$1");
  } catch {
    return String(value);
  }
}

/** An error's name, message and stack, as JSON. */
export function encodeError(error: unknown): string {
  const { name = "", message = printable(error), stack = "" } = Object(error);
  return stringify([name, message, stack].map((text) => String(text).slice(0, 1000)));
}
