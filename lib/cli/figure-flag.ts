// --figure FILE. The figures are loaded only when it is given, since they would slow every start.
import { accessSync, constants, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { Option } from "commander";
import { InputError } from "../core/errors";

const saving = (): typeof import("../figures/save-figure") => require("../figures/save-figure");

export function figureOption(subject: string): Option {
  return new Option("--figure <file.svg>", `also save a figure of ${subject}`);
}

/** Finds out before a long search, and not after it, that the figure could not be saved. */
export function requireFigurePath(path: string | undefined): void {
  if (path === undefined) return;
  saving().requireSvgPath(path);
  const folder = dirname(resolve(path));
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new InputError(`${path}: There is no folder ${folder}.`);
  }
  accessSync(folder, constants.W_OK);
}

export async function writeFigure(path: string | undefined, result: unknown): Promise<void> {
  if (path === undefined) return;
  await saving().saveFigure(path, result);
  console.error(`mcip: saved the figure as ${path}`);
}
