import { existsSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { PACKAGE_ROOT } from "../../package-root";
import { type FileSet, inFolder, readTree, toBytes } from "./file-set";

/** The notebooks and their data, without the text sources from which they are built. */
export function notebookFiles(): FileSet {
  const folder = join(PACKAGE_ROOT, "notebooks");
  return existsSync(folder) ? readTree(folder, (path) => path !== "source/") : new Map();
}

/** Lets an editor type-check the exercise files. `types` says where the kit is, if not in a node_modules above. */
export function editorSettings(types?: string): string {
  const compilerOptions = {
    target: "es2022",
    lib: ["es2023", "dom"],
    module: "nodenext",
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    ...(types && { paths: { "mcip-kit": [types] } }),
  };
  return `${JSON.stringify({ compilerOptions, include: ["exercises"] }, null, 2)}\n`;
}

export interface InitResult {
  readonly added: readonly string[];
  /** Files that were there already and differ from the kit's. */
  readonly kept: readonly string[];
}

/** Copies the notebooks and exercises into a folder, adding only what is missing. */
export function initFolder(folder: string): InitResult {
  mkdirSync(folder, { recursive: true });
  const types = relative(realpathSync(folder), join(PACKAGE_ROOT, "dist", "index.d.ts")).replaceAll(sep, "/");
  const files: FileSet = new Map([
    ...inFolder("notebooks", notebookFiles()),
    ...inFolder(
      "exercises",
      readTree(join(PACKAGE_ROOT, "exercises"), () => true),
    ),
    // Across Windows drives the path is absolute. Otherwise TypeScript wants it to begin with a dot.
    ["tsconfig.json", editorSettings(/^(\.\.\/|[a-z]:)/i.test(types) ? types : `./${types}`)],
  ]);
  const result = { added: [] as string[], kept: [] as string[] };
  for (const [name, content] of files) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    try {
      // The system refuses if anything has the name, even a broken link.
      writeFileSync(path, content, { flag: "wx" });
      result.added.push(name);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
      if (!existsSync(path) || !readFileSync(path).equals(toBytes(content))) result.kept.push(name);
    }
  }
  return result;
}
