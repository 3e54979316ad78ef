import { NOT_ANSWERED } from "../exercise/regions";
import { OUTPUT_CHARACTERS, RESULT_CHARACTERS, RESULT_DEPTH } from "./limits";

/**
 * Runs inside the sandbox before the student's code. It is given four host functions, which stay in its
 * closure, and returns `run(thunk)`, which reports a value or an error as one string of JSON.
 * An answer that tampers with the built-ins can spoil only that string, which is its own to choose anyway.
 */
export const PRELUDE = `(function (hostPrint, hostCharge, hostHelperFile, hostModule) {
  "use strict";
  const { stringify } = JSON;

  // QuickJS counts [...list] as one step, however long the list. An endless loop that copied one would take hours.
  const { apply } = Reflect;
  for (const name of [Symbol.iterator, "concat", "fill", "flat", "includes", "indexOf", "join", "lastIndexOf",
    "reverse", "shift", "slice", "sort", "splice", "toReversed", "toSorted", "toSpliced", "unshift", "with"]) {
    const builtIn = Array.prototype[name];
    Array.prototype[name] = function () {
      if (this.length > 256) hostCharge(this.length);
      return apply(builtIn, this, arguments);
    };
  }

  let state = 2006;
  Math.random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  // Time passes only as it is read: a millisecond for every thousand readings.
  let readings = 0;
  const now = () => Math.floor(readings++ / 1000);
  const RealDate = Date;
  RealDate.now = now;
  globalThis.Date = RealDate.prototype.constructor = new Proxy(RealDate, {
    construct: (_, given) => new RealDate(...(given.length > 0 ? given : [now()])),
    apply: () => new RealDate(now()).toUTCString(),
  });
  globalThis.performance = { now };

  // JSON in which a bigint is ["bigint", digits]. So that nothing else can look like one, a list is tagged too.
  function encode(value, depth) {
    switch (typeof value) {
      case "bigint": return '["bigint","' + value + '"]';
      case "number": return value - value === 0 ? "" + value : '["number","' + value + '"]';
      case "undefined": return "[]";
      case "string": case "boolean": return stringify(value);
      case "object": break;
      default: return '"a ' + typeof value + '"';
    }
    if (value === null) return "null";
    if (depth > ${RESULT_DEPTH}) throw new RangeError("The result contains itself, or is nested too deeply");
    let text = "";
    if (Array.isArray(value) || value instanceof Set || value instanceof Map || ArrayBuffer.isView(value)) {
      for (const item of value) text += "," + encode(item, depth + 1);
      return '["list"' + text + "]";
    }
    if (value instanceof Promise) throw new TypeError("The result is a Promise, but an answer cannot be async");
    for (const key of Object.keys(value)) text += (text && ",") + stringify(key) + ":" + encode(value[key], depth + 1);
    return "{" + text + "}";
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
      report = '{"value":' + encode(thunk(), 0) + "}";
    } catch (error) {
      const { name = "", message = printable(error), stack = "" } = Object(error);
      if (message === ${JSON.stringify(NOT_ANSWERED)}) return '{"unanswered":true}';
      return stringify({ error: [name, message, stack].map((text) => String(text).slice(0, 1000)) });
    }
    return report.length > ${RESULT_CHARACTERS} ? '{"tooLong":true}' : report;
  };
})`;
