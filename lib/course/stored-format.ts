import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { InputError, describeValue } from "../core/errors";
import { decodeText } from "../io/decode";
import { namingFile } from "../io/place";

const VERSION = 1;

/** Twelve hexadecimal digits: enough to tell one class's students, or one file's versions, apart. */
export function digest(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex").slice(0, 12);
}

/** The text of one of the course's own JSON files, which all begin with their format and its version. */
export function storedText(format: string, content: object): string {
  return `${JSON.stringify({ format, version: VERSION, ...content }, null, 2)}\n`;
}

/** Reads what `storedText` wrote. `fields` gives the kind of value that each required field must hold. */
export function readStored<Content>(
  path: string,
  format: string,
  fields: Partial<Record<keyof Content, "text" | "a list">>,
): Content {
  const bytes = readFileSync(path);
  return namingFile(path, () => {
    let stored: Record<string, unknown> | null;
    try {
      stored = JSON.parse(decodeText(bytes));
    } catch (error) {
      throw new InputError(`The file is damaged (${(error as Error).message}). Restore it from a copy.`);
    }
    if (stored?.format !== format) throw new InputError(`This is not a file of the format "${format}".`);
    const { version } = stored;
    if (version !== VERSION) {
      throw new InputError(
        `It has version ${describeValue(version)}, but this mcip reads version ${VERSION}.`,
      );
    }
    for (const [name, kind] of Object.entries(fields)) {
      const value = stored[name];
      if (kind === "text" ? typeof value === "string" && value !== "" : Array.isArray(value)) continue;
      throw new InputError(`"${name}" is ${describeValue(value)}, but it must be ${kind}.`);
    }
    return Object.fromEntries(
      Object.entries(stored).filter(([name]) => !["format", "version"].includes(name)),
    ) as Content;
  });
}
