import { join } from "node:path";
import { PACKAGE_ROOT } from "../../package-root";

export const DIST = join(PACKAGE_ROOT, "dist");

/** What an exercise file gets when it imports from "mcip-kit", wherever that file is kept. */
export function kit(): Record<string, unknown> {
  return require(join(DIST, "index.js"));
}
