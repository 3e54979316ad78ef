import { join } from "node:path";
import { PACKAGE_ROOT } from "../package-root";

/** The one script that makes explorables live in a page. The build bundles it from `page/main.ts`. */
export const EXPLORABLES_SCRIPT = join(PACKAGE_ROOT, "dist", "explorables", "bundle", "explorables.js");
