import { join } from "node:path";

/** The folder that holds mcip-kit's package.json, whether this file runs from lib/ or from dist/. */
export const PACKAGE_ROOT = join(__dirname, "..");
