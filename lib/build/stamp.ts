import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { PACKAGE_ROOT } from "../package-root";

/** The files at or below a path, relative to the project's root and in a fixed order. */
export function filesAt(path: string): string[] {
  if (!statSync(join(PACKAGE_ROOT, path)).isDirectory()) return [path];
  return readdirSync(join(PACKAGE_ROOT, path))
    .sort()
    .flatMap((name) => filesAt(join(path, name)));
}

/** Runs a build step unless it has already succeeded on exactly these inputs, so that a second start is quick. */
export async function whenChanged(
  name: string,
  inputs: readonly string[],
  step: () => void | Promise<void>,
): Promise<void> {
  const hash = createHash("sha256");
  for (const file of inputs.flatMap(filesAt))
    hash.update(file).update(readFileSync(join(PACKAGE_ROOT, file)));
  const digest = hash.digest("hex");
  const stamp = join(PACKAGE_ROOT, "dist", "build", `${name}.stamp`);
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;

  console.error(`Building: ${name}`);
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, "unfinished");
  await step();
  writeFileSync(stamp, digest);
}
