// What a kernel has and QuickJS lacks, as far as an answer has a use for it.
import { OUTPUT_CHARACTERS } from "../limits";
import { encode, printable } from "./encode";
import type { Host } from "./host";
import { mendIterators } from "./iterators";
import { sortAsNodeDoes } from "./sort";
import { TextDecoder, TextEncoder, atob, btoa } from "./text";
import { now } from "./time";
import { unavailable } from "./unavailable";

const LIST_METHODS =
  "concat fill flat includes indexOf join lastIndexOf reverse shift slice sort splice toReversed toSorted toSpliced unshift with";
const LONG_LIST = 256;
const INTL_CLASSES = "Collator DateTimeFormat ListFormat NumberFormat PluralRules RelativeTimeFormat";
const ABSENT_GLOBALS = "Buffer URL WebAssembly crypto fetch";

let listening = true;

/** The grader may want output again, though it has refused some. */
export function listenAgain(): void {
  listening = true;
}

type Method = (this: unknown, ...values: unknown[]) => unknown;

/** QuickJS counts [...list] as one step, however long the list. An endless loop that copied one would take hours. */
function chargeForLongLists(host: Host): void {
  const { apply } = Reflect;
  const methods = Array.prototype as unknown as Record<string | symbol, Method>;
  for (const name of LIST_METHODS.split(" ")) {
    const builtIn = methods[name];
    methods[name] = function (this: unknown, ...values) {
      if ((this as unknown[]).length > LONG_LIST) host.charge(`${(this as unknown[]).length}`);
      return apply(builtIn, this, values);
    };
  }
  // Every for…of and every [a, b] = … comes here, so this one does without a list of arguments.
  const iterate = methods[Symbol.iterator];
  methods[Symbol.iterator] = function (this: unknown) {
    if ((this as unknown[]).length > LONG_LIST) host.charge(`${(this as unknown[]).length}`);
    return iterate.call(this);
  };
}

function clone(value: unknown, copies = new Map<unknown, unknown>()): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (copies.has(value)) return copies.get(value);
  if (value instanceof RegExp) return new RegExp(value);
  if (value instanceof DataView)
    return new DataView(value.buffer.slice(0), value.byteOffset, value.byteLength);
  if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) return (value as Uint8Array).slice(0);
  if (value instanceof Date) return new Date(value.getTime());
  const copy =
    value instanceof Set
      ? new Set()
      : value instanceof Map
        ? new Map()
        : Array.isArray(value)
          ? Array(value.length)
          : {};
  copies.set(value, copy);
  if (copy instanceof Set) for (const item of value as Set<unknown>) copy.add(clone(item, copies));
  else if (copy instanceof Map)
    for (const [key, item] of value as typeof copy) copy.set(clone(key, copies), clone(item, copies));
  else if (Array.isArray(copy)) (value as unknown[]).forEach((item, at) => (copy[at] = clone(item, copies)));
  else
    for (const [key, item] of Object.entries(value))
      (copy as Record<string, unknown>)[key] = clone(item, copies);
  return copy;
}

/** The grader's own Intl does the work, in American English unless the answer names a language. */
function installIntl(host: Host): void {
  const ask = (name: string, settings: unknown[], method: string, values: unknown[]): unknown =>
    JSON.parse(
      host.intl(
        encode([name, settings, method, values.map((each) => (each instanceof Date ? +each : each))]),
      ),
    );
  const classOf = (name: string): Method =>
    function (...settings) {
      const methods = ["compare", "format", "formatToParts", "resolvedOptions", "select"];
      return Object.fromEntries(
        methods.map((method) => [method, (...values: unknown[]) => ask(name, settings, method, values)]),
      );
    };
  Object.assign(globalThis, {
    Intl: Object.fromEntries(INTL_CLASSES.split(" ").map((name) => [name, classOf(name)])),
  });
  for (const { prototype } of [Number, BigInt]) {
    const toLocaleString: Method = function (...settings) {
      return ask("NumberFormat", settings, "format", [this]);
    };
    Object.defineProperty(prototype, "toLocaleString", {
      value: toLocaleString,
      writable: true,
      configurable: true,
    });
  }
  String.prototype.localeCompare = function (this: string, other: string, ...settings: unknown[]): number {
    // Among these characters every language's order is the plain one.
    if (settings.length === 0 && /^[,\da-z]*$/.test(this + other))
      return this < other ? -1 : this > other ? 1 : 0;
    return ask("Collator", settings, "compare", [this, other]) as number;
  };
}

/** An object with these members, and stand-ins for all others. */
export function partOf(name: string, members: object, host: Host): object {
  return new Proxy(members, {
    get: (_, key) =>
      key in members || typeof key === "symbol" || key === "then" || key === "__esModule"
        ? Reflect.get(members, key)
        : unavailable(`${name}.${key}`, host),
  });
}

function assertModule(): object {
  const ok = (holds: unknown, message: unknown = "An assertion failed"): void => {
    if (!holds) throw Object.assign(new Error(String(message)), { name: "AssertionError" });
  };
  const equal = (a: unknown, b: unknown, message?: string): void => ok(Object.is(a, b), message);
  const notEqual = (a: unknown, b: unknown, message?: string): void => ok(!Object.is(a, b), message);
  return Object.assign(ok, { ok, strictEqual: equal, notStrictEqual: notEqual });
}

/** Gives the few modules of Node that there are, by name, and the function that prints. */
export function installBuiltIns(host: Host): { modules: Record<string, object>; print: Method } {
  const format = (...values: unknown[]): string => values.map(printable).join(" ");
  const print = (...values: unknown[]): void => {
    if (listening) listening = host.print(format(...values).slice(0, OUTPUT_CHARACTERS + 1));
  };
  const stream = { write: (text: unknown) => print(String(text).replace(/\n$/, "")) };
  const hrtime = Object.assign(() => [0, now() * 1e6], { bigint: () => BigInt(now() * 1e6) });
  const process = partOf("process", { argv: [], env: {}, stdout: stream, stderr: stream, hrtime }, host);
  const performance = partOf("performance", { now, timeOrigin: 0 }, host);
  const assert = (holds: unknown, ...values: unknown[]): unknown =>
    holds || print("Assertion failed", ...values);

  sortAsNodeDoes();
  chargeForLongLists(host);
  installIntl(host);
  mendIterators();
  // QuickJS gives every error its stack already.
  Object.assign(Error, { captureStackTrace() {} });
  Object.assign(globalThis, {
    console: new Proxy({}, { get: (_, name) => (name === "assert" ? assert : print) }),
    structuredClone: (value: unknown) => clone(value),
    global: globalThis,
    process,
    performance,
    TextDecoder,
    TextEncoder,
    atob,
    btoa,
    ...Object.fromEntries(ABSENT_GLOBALS.split(" ").map((name) => [name, unavailable(name, host)])),
  });
  const assertions = partOf("assert", assertModule(), host);
  const modules = {
    assert: assertions,
    "assert/strict": assertions,
    perf_hooks: { performance },
    process,
    util: partOf("util", { format, inspect: printable, TextDecoder, TextEncoder }, host),
  };
  return { modules, print };
}
