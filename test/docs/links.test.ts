import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { CLAIMS } from "../../lib/claims";
import { PACKAGE_ROOT } from "../../lib/package-root";
import { PAGES } from "./pages";

function anchorsOf(text) {
  return [...text.matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

test.each(PAGES)("the links, paths and functions that $path names are there", ({ path, text }) => {
  const links = [...text.matchAll(/\[([^\]]*)\]\((?!https:)([^)#]*)#?([^)]*)\)/g)];
  const broken = links.filter(([, words, target, anchor]) => {
    const file = join(PACKAGE_ROOT, target ? join(dirname(path), target) : path);
    if (!existsSync(file)) return true;
    if (anchor) return !anchorsOf(readFileSync(file, "utf8")).includes(anchor);
    const name = /^`(\w+)`$/.exec(words)?.[1];
    return name && !readFileSync(file, "utf8").includes(`export function ${name}(`);
  });
  expect(broken.map(([link]) => link)).toEqual([]);

  const paths = [...text.matchAll(/`((?:lib|test|solutions)\/[\w./-]*)`/g)].map(([, named]) => named);
  expect(paths.filter((named) => !existsSync(join(PACKAGE_ROOT, named)))).toEqual([]);
});

test("the README links to every page, and the map of the paper has every claim", () => {
  const [readme, ...others] = PAGES;
  expect(others.map(({ path }) => path).filter((path) => !readme.text.includes(`(${path})`))).toEqual([]);
  const map = PAGES.find(({ path }) => path === "docs/paper.md").text;
  expect(CLAIMS.filter(({ name }) => !map.includes(`| ${name} `))).toEqual([]);
});
