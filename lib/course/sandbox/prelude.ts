import { NOT_ANSWERED } from "../exercise/regions";
import { OUTPUT_CHARACTERS, RESULT_CHARACTERS } from "./limits";

/**
 * Runs inside the sandbox before the student's code. It is given three host functions, which stay in its
 * closure, and returns `run(thunk)`, which reports a value or an error as one string of JSON.
 * An answer that tampers with the built-ins can spoil only that string, which is its own to choose anyway.
 */
export const PRELUDE = `(function (hostPrint, hostHelperFile, hostModule) {
  "use strict";
  const { stringify } = JSON;

  let state = 2006;
  Math.random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  let clock = 0;
  const RealDate = Date;
  RealDate.now = () => clock++;
  globalThis.Date = RealDate.prototype.constructor = new Proxy(RealDate, {
    construct: (_, given) => new RealDate(...(given.length > 0 ? given : [clock++])),
    apply: () => new RealDate(clock++).toUTCString(),
  });
  globalThis.performance = { now: () => clock++ };

  function tagged(_, value) {
    switch (typeof value) {
      case "bigint": return { $: "bigint", text: String(value) };
      case "number": return Number.isFinite(value) ? value : { $: "number", text: String(value) };
      case "undefined": return { $: "undefined" };
      case "function": return "a function";
      case "object":
        if (value instanceof Promise) return "a Promise: an answer cannot be async";
        return value instanceof Set || value instanceof Map || ArrayBuffer.isView(value) ? [...value] : value;
      default: return value;
    }
  }
  function printable(value) {
    if (typeof value !== "object" || value === null) return String(value);
    try {
      return stringify(value, (key, item) => (typeof item === "bigint" ? item + "n\\u0000" : item instanceof Set || item instanceof Map ? [...item] : item))
        .replace(/"(-?\\d+n)\\\\u0000"/g, "$1");
    } catch {
      return String(value);
    }
  }
  let listening = true;
  function print(...values) {
    if (listening) listening = hostPrint(values.map(printable).join(" ").slice(0, ${OUTPUT_CHARACTERS + 1}));
  }
  globalThis.console = new Proxy({}, { get: () => print });

  function copy(value) {
    if (typeof value !== "object" || value === null) return value;
    if (Array.isArray(value)) return value.map(copy);
    if (value instanceof Set || value instanceof Map) return new value.constructor(copy([...value]));
    if (ArrayBuffer.isView(value)) return value.slice();
    return Object.fromEntries(copy(Object.entries(value)));
  }
  globalThis.structuredClone = copy;

  const modules = Object.create(null);
  function load(file) {
    if (!modules[file]) hostModule(file)((modules[file] = Object.create(null)), load);
    return modules[file];
  }
  function forbid(name) {
    throw Object.assign(new Error(name), { name: "Forbidden" });
  }
  const kit = new Proxy({}, {
    get(_, name) {
      if (typeof name !== "string") return undefined;
      if (name === "show") return print;
      const file = hostHelperFile(name);
      return file === "" ? forbid(name) : load(file)[name];
    },
  });
  globalThis.require = (name) => (name === "mcip-kit" ? kit : forbid('The module "' + name + '"'));

  return function run(thunk) {
    let report;
    try {
      report = stringify({ value: thunk() }, tagged);
    } catch (error) {
      const { name = "", message = printable(error), stack = "" } = Object(error);
      if (message === ${JSON.stringify(NOT_ANSWERED)}) return '{"unanswered":true}';
      return stringify({ error: [name, message, stack].map((text) => String(text).slice(0, 1000)) });
    }
    return report.length > ${RESULT_CHARACTERS} ? '{"tooLong":true}' : report;
  };
})`;
