import { readFileSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { PACKAGE_ROOT } from "../package-root";
import { readManifest } from "./packages";

/** A prefix with a colon marks a picture, whose package is listed anyway, or a module that was left out. */
const PACKAGE_OF_FILE = /^[^:]*node_modules\/(@[^/]+\/)?[^/]+/;

function notice(folder: string): string {
  const { name, version, license } = readManifest(folder);
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|notice|copying)/i.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), "utf8").trim());
  return [`${name} ${version} (${license ?? "see below"})`, ...texts].join("\n\n");
}

/** The licences of the packages that these bundled files came from, which must travel with the bundle. */
export function licenceNotices(bundledFiles: readonly string[]): string {
  const folders = new Set(bundledFiles.flatMap((file) => PACKAGE_OF_FILE.exec(file)?.[0] ?? []));
  return [...folders]
    .map((folder) => notice(resolve(PACKAGE_ROOT, folder)))
    .sort()
    .join(`\n\n${"-".repeat(80)}\n\n`);
}
