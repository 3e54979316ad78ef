import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PACKAGE_ROOT } from "../../lib/package-root";
import { EXPORTS, checker } from "./public-api";

const NAMES = EXPORTS.map(({ name }) => name).sort();

test("the exports are those in exports.txt, to which a release may only add", () => {
  expect(NAMES).toEqual(readFileSync(join(__dirname, "exports.txt"), "utf8").trim().split("\n"));
});

test("docs/api.md names every export", () => {
  const manual = readFileSync(join(PACKAGE_ROOT, "docs", "api.md"), "utf8");
  expect(NAMES.filter((name) => !new RegExp(`\`(new )?${name}[\`(]`).test(manual))).toEqual([]);
});

test("every export has a doc comment", () => {
  const bare = EXPORTS.filter(
    (symbol) => checker.getAliasedSymbol(symbol).getDocumentationComment(checker).length === 0,
  );
  expect(bare.map(({ name }) => name)).toEqual([]);
});
