/** Prints one JSON value on stdout, on one line, with bigints as decimal strings. */
export function printJson(value: unknown): void {
  process.stdout.write(toJson(value) + "\n");
}

/** As `JSON.stringify`, but a bigint becomes a decimal string. A replacer would take several times as long. */
export function toJson(value: unknown): string {
  const prototype = BigInt.prototype as { toJSON?: () => string };
  // The standard's own hook for bigints. It is lent for this one synchronous call, so nobody else sees it.
  prototype.toJSON = function (this: bigint) {
    return this.toString();
  };
  try {
    return JSON.stringify(value);
  } finally {
    delete prototype.toJSON;
  }
}
