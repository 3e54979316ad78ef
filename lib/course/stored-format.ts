import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { InputError, describeValue } from "../core/errors";
import { decodeText, withoutFences } from "../io/decode";
import { namingFile } from "../io/place";

type Fields = Record<string, unknown>;
/** Turns the content of one version into that of the next. */
export type Upgrade = (content: never) => object;

/** Twelve hexadecimal digits: enough to tell one class's students, or one file's versions, apart. */
export function digest(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex").slice(0, 12);
}

/** The text of one of the course's own JSON files, which all begin with their format and its version. */
export function storedText(format: string, content: object, version = 1): string {
  return `${JSON.stringify({ format, version, ...content }, null, 2)}\n`;
}

/**
 * Reads what `storedText` wrote. `fields` gives the kind of value that each required field must hold, and `upgrades`
 * lead from version 1 to the present one.
 */
export function readStored<Content>(
  path: string,
  format: string,
  fields: Partial<Record<keyof Content, "text" | "a list">>,
  upgrades: readonly Upgrade[] = [],
): Content {
  const bytes = readFileSync(path);
  return namingFile(path, () => {
    const text = withoutFences(decodeText(bytes, { refuseOtherCodePages: true }));
    let stored: Fields | null;
    try {
      stored = JSON.parse(text);
    } catch (error) {
      throw new InputError(`The file is damaged (${(error as Error).message}). Restore it from a copy.`);
    }
    if (stored?.format !== format) throw new InputError(`This is not a file of the format "${format}".`);
    const { version } = stored;
    const latest = upgrades.length + 1;
    if (typeof version !== "number" || !Number.isInteger(version) || version < 1 || version > latest) {
      const known = latest === 1 ? "version 1" : `versions 1 to ${latest}`;
      throw new InputError(`It has version ${describeValue(version)}, but this mcip reads ${known}.`);
    }
    for (const [name, kind] of Object.entries(fields)) {
      const value = stored[name];
      if (kind === "text" ? typeof value === "string" && value !== "" : Array.isArray(value)) continue;
      throw new InputError(`"${name}" is ${describeValue(value)}, but it must be ${kind}.`);
    }
    const content: object = Object.fromEntries(
      Object.entries(stored).filter(([name]) => !["format", "version"].includes(name)),
    );
    return upgrades
      .slice(version - 1)
      .reduce((older, upgrade) => upgrade(older as never), content) as Content;
  });
}
