import { expect, test } from "vitest";
import { firstNotebook } from "../../../lib/jupyter/lab/first-notebook";
import { ServedFolder } from "../../../lib/jupyter/lab/served-folder";
import { folderWith } from "../../support/lab-notebooks";

test.each([
  [["Untitled.ipynb", "notebooks/00-start-here.ipynb"], "notebooks/00-start-here.ipynb"],
  [["week 10.ipynb", "week 2.ipynb", "a/b.ipynb"], "week 2.ipynb"],
  [["a/b/c.ipynb", "z/03.ipynb", "notebooks"], "z/03.ipynb"],
  [["node_modules/a.ipynb", ".ipynb_checkpoints/a.ipynb", "a.ts"], undefined],
])("firstNotebook among %j is %s", (paths, first) => {
  const folder = folderWith(Object.fromEntries(paths.map((path) => [path, ""])));
  expect(firstNotebook(new ServedFolder(folder))).toBe(first);
});
