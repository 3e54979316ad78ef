import { createRequire } from "node:module";
import type * as TypeScript from "@tslab/typescript-for-tslab";

/** The compiler that tslab brings. A kernel has it loaded already, so it costs nothing there. */
export function tslabTypeScript(): typeof TypeScript {
  return createRequire(require.resolve("tslab"))("@tslab/typescript-for-tslab");
}
