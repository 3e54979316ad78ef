import { InputError } from "../core/errors";

/** What the readers accept. Input past a limit is refused before it is parsed. */
export const READ_LIMITS = Object.freeze({
  bytes: 200_000_000,
  integers: 5_000_000,
  digits: 10_000,
  /** Cells, lines and lists together, empty ones too. */
  cells: 20_000_000,
});

export function pastLimit(limit: keyof typeof READ_LIMITS): string {
  return `more than ${READ_LIMITS[limit].toLocaleString("en-US")} ${limit}, which is the limit.`;
}

export function requireWithin(limit: keyof typeof READ_LIMITS, count: number): void {
  if (count > READ_LIMITS[limit]) throw new InputError(`The input has ${pastLimit(limit)}`);
}

const [OTHER, DIGIT, JOINING, SEPARATOR, QUOTE] = [0, 1, 2, 3, 4];
const KINDS = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  if (/\d/.test(character)) return DIGIT;
  if (/[\w.+]/.test(character)) return JOINING;
  return /[,;\t\n[{(]/.test(character) ? SEPARATOR : character === '"' ? QUOTE : OTHER;
});

/** Counts in one pass that allocates nothing, so that a huge file is refused before it can fill the memory. */
export function requireFewEnoughValues(text: string): void {
  if (text.length <= 2 * READ_LIMITS.integers) return;
  let integers = 0;
  let cells = 0;
  let previous = OTHER;
  let quoted = false;
  for (let at = 0; at < text.length && integers <= READ_LIMITS.integers && cells <= READ_LIMITS.cells; at++) {
    const code = text.charCodeAt(at);
    let kind = code < 128 ? KINDS[code] : OTHER;
    if (kind === QUOTE) quoted = !quoted;
    // "1,200", 3.0 and S1 are one value each.
    else if (kind === SEPARATOR && quoted && previous === DIGIT) kind = JOINING;
    else if (kind === SEPARATOR) cells++;
    else if (kind === DIGIT && previous !== DIGIT && previous !== JOINING) integers++;
    previous = kind;
  }
  requireWithin("integers", integers);
  requireWithin("cells", cells);
}
