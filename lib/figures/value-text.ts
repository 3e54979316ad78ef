const DEPTH = 4;
const MOST_ITEMS = 100;

/** Any value as the console would print it. In a browser, which has no `inspect`, it is all on one line. */
export function valueText(value: unknown): string {
  if (typeof value === "string") return value;
  try {
    const util = globalThis.process?.getBuiltinModule?.("node:util");
    return util ? util.inspect(value, { depth: DEPTH }) : oneLine(value, DEPTH);
  } catch {
    // A getter or a proxy threw.
    return "(a value that cannot be printed)";
  }
}

function oneLine(value: unknown, depth: number): string {
  if (typeof value === "string") return `'${value}'`;
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return `[Function: ${value.name}]`;
  if (typeof value !== "object" || value === null || value instanceof Error) return String(value);
  if (depth < 0) return "…";
  const isList = Symbol.iterator in value;
  const entries = isList ? [...Array.from(value as Iterable<unknown>).entries()] : Object.entries(value);
  const items = entries
    .slice(0, MOST_ITEMS)
    .map(([key, item]) => `${isList ? "" : `${key}: `}${oneLine(item, depth - 1)}`);
  const inside = [...items, ...(entries.length > MOST_ITEMS ? ["…"] : [])].join(", ");
  return isList ? `[ ${inside} ]` : `{ ${inside} }`;
}
