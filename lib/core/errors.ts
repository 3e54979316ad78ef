/** The caller's input cannot be used. The message names the cause and the place, and needs no stack trace. */
export class InputError extends Error {
  override name = "InputError";
}

/** A value as an error message shows it: strings in quotes, and nothing long enough to flood a screen. */
export function describeValue(value: unknown): string {
  if (Array.isArray(value)) return "a list";
  if (typeof value === "function") return "a function";
  if (typeof value === "object" && value !== null) return "an object";
  const text = typeof value === "string" ? JSON.stringify(value) : String(value);
  return text.length <= 60 ? text : `${text.slice(0, 28)}…${text.slice(-28)}`;
}

/** A name is the user's text: it must not break a line or steer a terminal. */
export function printable(name: string): string {
  return name.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, " ");
}

/** Checks that a value has these lists, which tells one kind of result from another. `wanted` names its kind. */
export function requireLists<Value>(
  value: Value,
  fields: readonly (keyof Value & string)[],
  wanted: string,
): Value {
  const missing = fields.find((field) => !Array.isArray(value?.[field]));
  if (missing === undefined) return value;
  throw new InputError(`Expected ${wanted}, but found ${describeValue(value)} with no "${missing}".`);
}

/** Checks a count, size or seed that the caller gave. */
export function requireCount(value: number, name: string, least = 0, most = Number.MAX_SAFE_INTEGER): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  const range = most === Number.MAX_SAFE_INTEGER ? `of at least ${least}` : `from ${least} to ${most}`;
  throw new InputError(`${name} is ${describeValue(value)}, but it must be a whole number ${range}.`);
}
