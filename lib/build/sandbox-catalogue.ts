import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { CATALOGUE_FILE, compileCatalogue } from "../course/exercise/load";

/** Compiles the students' copies of the built-in exercises into dist/, which holds no solution. */
export function buildCatalogue(): void {
  mkdirSync(dirname(CATALOGUE_FILE), { recursive: true });
  writeFileSync(CATALOGUE_FILE, JSON.stringify(compileCatalogue()));
}
