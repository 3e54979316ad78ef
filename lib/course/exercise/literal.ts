/** Plain data as the code that would make it. Inputs enter the sandbox this way, and students can paste it. */
export function literal(value: unknown, writeBigint = (integer: bigint): string => `${integer}n`): string {
  const inner = (item: unknown): string => literal(item, writeBigint);
  if (typeof value === "bigint") return writeBigint(value);
  if (typeof value === "string") return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(inner).join(", ")}]`;
  if (typeof value !== "object" || value === null) return String(value);
  const fields = Object.entries(value).map(
    ([key, field]) => `${/^[a-z]\w*$/i.test(key) ? key : JSON.stringify(key)}: ${inner(field)}`,
  );
  return fields.length === 0 ? "{}" : `{ ${fields.join(", ")} }`;
}

export function shortened(text: string, mostCharacters: number): string {
  return text.length <= mostCharacters ? text : `${text.slice(0, mostCharacters)}…`;
}

export function abridged(value: unknown, mostCharacters: number): string {
  return shortened(literal(value), mostCharacters);
}
