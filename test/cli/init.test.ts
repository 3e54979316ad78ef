import { readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { PACKAGE_ROOT } from "../../lib/package-root";
import { mcip, scratchFolder } from "../support/mcip";

const listing = (...path) => readdirSync(join(...path), { recursive: true }).sort();

test("mcip init DIR copies the exercises, and the notebooks and their data without their sources", () => {
  const folder = join(scratchFolder(), "new", "course");
  expect(mcip(["init", folder]).status).toBe(0);
  expect(readdirSync(folder).sort()).toEqual(["exercises", "notebooks", "tsconfig.json"]);
  expect(listing(folder, "exercises")).toEqual(listing(PACKAGE_ROOT, "exercises"));
  expect(listing(folder, "notebooks")).toEqual(
    listing(PACKAGE_ROOT, "notebooks").filter((name) => !/^(source|\.)/.test(name)),
  );
});

test("mcip init DIR lets an editor resolve mcip-kit", () => {
  const folder = scratchFolder();
  mcip(["init", folder]);
  const { options } = ts.parseJsonConfigFileContent(
    JSON.parse(readFileSync(join(folder, "tsconfig.json"), "utf8")),
    ts.sys,
    folder,
  );
  const { resolvedModule } = ts.resolveModuleName(
    "mcip-kit",
    join(folder, "exercises", "a.ts"),
    options,
    ts.sys,
  );
  expect(join(resolvedModule.resolvedFileName)).toBe(join(PACKAGE_ROOT, "dist", "index.d.ts"));
});

test("mcip init DIR a second time restores what is missing, and keeps and names what was edited", () => {
  const folder = scratchFolder();
  mcip(["init", folder]);
  const [edited, removed] = listing(folder, "exercises");
  writeFileSync(join(folder, "exercises", edited), "my work");
  rmSync(join(folder, "exercises", removed));
  expect(mcip(["init", folder]).stdout).toMatch(
    new RegExp(`Added 1 file .*\nKept your own version of: exercises/${edited}\\.\n.* npx mcip update `),
  );
  expect(readFileSync(join(folder, "exercises", edited), "utf8")).toBe("my work");
  expect(listing(folder, "exercises")).toContain(removed);
});
