// `npm run exercises`: writes exercises/ afresh from solutions/.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { builtInExercises } from "../course/exercise/load";
import { stubFile } from "../course/exercise/stub-file";
import { PACKAGE_ROOT } from "../package-root";

const folder = join(PACKAGE_ROOT, "exercises");
const stubs = builtInExercises().map(stubFile);
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
for (const { name, text } of stubs) writeFileSync(join(folder, name), text);
console.error(`Wrote ${stubs.length} stubs to exercises/.`);
