/** A copy that JSON can hold. A bigint becomes a number where that is exact, and otherwise its digits. */
export function plainJson<Value>(value: Value): Value {
  return JSON.parse(JSON.stringify(value, plain));
}

function plain(_key: string, value: unknown): unknown {
  if (ArrayBuffer.isView(value)) return Array.from(value as Float64Array);
  if (typeof value !== "bigint") return value;
  return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
}
