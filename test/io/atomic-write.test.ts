import { lstatSync, readFileSync, readdirSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { writeFileAtomically } from "../../lib/io/atomic-write";
import { scratchFolder } from "../support/mcip";

test("writeFileAtomically leaves the old content, and no draft, when the write fails", () => {
  const folder = scratchFolder();
  const path = join(folder, "grades.csv");
  writeFileAtomically(path, "old");
  expect(() => writeFileAtomically(path, 17)).toThrow();
  expect([readdirSync(folder), readFileSync(path, "utf8")]).toEqual([["grades.csv"], "old"]);
});

test("writeFileAtomically names the caller's path when its folder is missing", () => {
  const path = join(scratchFolder(), "missing", "grades.csv");
  expect(() => writeFileAtomically(path, "")).toThrow(path);
});

test.skipIf(process.platform === "win32")(
  "writeFileAtomically keeps a link and the file's permissions",
  () => {
    const folder = scratchFolder();
    const [file, link] = [join(folder, "file"), join(folder, "link")];
    writeFileSync(file, "old", { mode: 0o600 });
    symlinkSync(file, link);
    writeFileAtomically(link, "new");
    expect(lstatSync(link).isSymbolicLink()).toBe(true);
    expect([readFileSync(file, "utf8"), statSync(file).mode & 0o777]).toEqual(["new", 0o600]);
  },
);
