import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../lib/package-root";

export const PAGES = ["README.md", ...readdirSync(join(PACKAGE_ROOT, "docs")).map((name) => `docs/${name}`)]
  .filter((path) => path.endsWith(".md"))
  .map((path) => ({ path, text: readFileSync(join(PACKAGE_ROOT, path), "utf8") }));

/** Every fenced block in this language, with the page and the line where it starts. */
export function blocksIn(language) {
  return PAGES.flatMap(({ path, text }) =>
    [...text.matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, "gm"))].map((found) => ({
      place: `${path}:${text.slice(0, found.index).split("\n").length}`,
      code: found[1],
    })),
  );
}
