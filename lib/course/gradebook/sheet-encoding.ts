import { isUtf8 } from "node:buffer";
import { existsSync, readFileSync } from "node:fs";
import { basename } from "node:path";

/** Excel's plain "CSV" is in the machine's own code page, and nothing in the file says which that is. */
export function codePageWarning(path: string): string[] {
  const bytes = existsSync(path) ? readFileSync(path) : Buffer.alloc(0);
  const isUtf16 = bytes.includes(0);
  if (isUtf8(bytes) || isUtf16) return [];
  return [`${basename(path)} was read as Windows-1252. For text in other alphabets, save it as "CSV UTF-8".`];
}
