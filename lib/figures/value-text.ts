import { inspect } from "node:util";

const MOST_CHARACTERS = 1_000_000;

/** Any value as the console would print it, cut short before it can swamp a page. */
export function valueText(value: unknown): string {
  try {
    const text = typeof value === "string" ? value : inspect(value, { depth: 4 });
    const excess = text.length - MOST_CHARACTERS;
    return excess > 0 ? `${text.slice(0, MOST_CHARACTERS)}… ${excess} more characters` : text;
  } catch {
    // A getter or a proxy threw.
    return "(a value that cannot be printed)";
  }
}
