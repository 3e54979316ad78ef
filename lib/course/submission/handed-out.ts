// Tells what came with the hand-out from what a student added, whichever version of the kit made the hand-out.
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { type Cell, parseNotebook } from "../../notebook/format";
import { PACKAGE_ROOT } from "../../package-root";

const SETTINGS = /(^|\/)((package|package-lock|tsconfig|assignment)\.json|LICENSE|checks\/[^/]+\.ts)$/;
const NOTEBOOKS = join(PACKAGE_ROOT, "notebooks");

let shipped: string[] | undefined;
let shippedTexts: Set<string> | undefined;

function shippedFiles(): string[] {
  return (shipped ??= existsSync(NOTEBOOKS) ? (readdirSync(NOTEBOOKS, { recursive: true }) as string[]) : []);
}

export function isHandedOutFile(path: string, text = ""): boolean {
  const isData = (name: string): boolean => !/\.(ipynb|md)$/.test(name) && basename(name) === basename(path);
  const isInstructions = basename(path) === "README.md" && text.includes("## Handing in");
  return SETTINGS.test(path) || isInstructions || shippedFiles().some(isData);
}

/**
 * The kit numbers a section's cells from its heading on (`summary-1`, `summary-2`), and no editor makes such ids.
 * Where a notebook has lost its ids, a cell is known by its text, which fails for an older version's.
 */
export function handedOutCells(cells: readonly Cell[]): { has(cell: Cell): boolean; isSure: boolean } {
  const sectionOf = ({ id }: Cell): string | undefined => /^(.*)-\d{1,3}$/.exec(id ?? "")?.[1];
  const sections = new Set(
    cells.filter(({ id, source }) => id?.endsWith("-1") && /^#/.test(source)).map(sectionOf),
  );
  if (sections.size > 0 || cells.some(({ id }) => id?.endsWith("-statement"))) {
    return { has: (cell) => sections.has(sectionOf(cell)), isSure: true };
  }
  shippedTexts ??= new Set(
    shippedFiles()
      .filter((name) => name.endsWith(".ipynb"))
      .flatMap((name) => parseNotebook(readFileSync(join(NOTEBOOKS, name))).cells.map(wording)),
  );
  return { has: (cell) => shippedTexts!.has(wording(cell)), isSure: false };
}

/** A hand-out drops the links to chapters that it lacks. */
function wording({ source }: Cell): string {
  return source.replace(/\]\([^()]*\)|[[\s]/g, "");
}
