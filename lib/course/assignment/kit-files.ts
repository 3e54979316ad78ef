// mcip-kit cannot be installed by name, so a hand-out and an autograder each carry a copy.
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { PACKAGE_ROOT } from "../../package-root";
import { tarball } from "./archives";
import { type FileSet, inFolder, readTree } from "./file-set";

/** Packages that only serve Jupyter and figures. Grading gets by without them. */
const NOT_FOR_GRADING = /^(@types\/.*|express|jsdom|plotly\.js-dist-min|tslab|ws|zeromq)$/;

interface Manifest {
  readonly dependencies?: Record<string, string>;
}

function manifestOf(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

/** Only the folders named here are taken, so that a solution cannot slip in from a new one. */
function kitFiles(wanted: (path: string) => boolean): FileSet {
  const files = readTree(
    PACKAGE_ROOT,
    (path) => /^(LICENSE$|(dist|lib)\/(?!build\/))/.test(path) && path !== "dist/site/" && wanted(path),
  );
  // Without its scripts, npm does not try to build the copy.
  const manifest = {
    ...manifestOf(PACKAGE_ROOT),
    scripts: undefined,
    devDependencies: undefined,
    overrides: undefined,
    files: undefined,
  };
  return files.set("package.json", `${JSON.stringify(manifest, null, 2)}\n`);
}

/** The kit as a package that npm installs from a file. It has lib/ because notebooks show the algorithms' source. */
export function studentsKit(): Uint8Array {
  return tarball(
    inFolder(
      "package",
      kitFiles(() => true),
    ),
  );
}

/** The kit and the packages that grading uses, ready to run. It grades with the very code that the teacher has. */
export function gradingKit(): FileSet {
  const files = kitFiles(
    (path) => !path.startsWith("lib/") && isRunTime(path) && !/^dist\/(.*\/)?lab[^/]*\//.test(path),
  );
  const shared = new Map<string, string>();

  function addDependencies(from: string, target: string): void {
    const names = Object.keys(manifestOf(from).dependencies ?? {}).filter(
      (name) => !NOT_FOR_GRADING.test(name),
    );
    const placed = names.flatMap((name) => {
      const source = installedAt(from, name);
      if (shared.get(name) === source) return [];
      // A second version of a package goes inside the one that needs it, as npm would put it.
      const place = `${shared.has(name) ? `${target}/` : ""}node_modules/${name}`;
      if (!shared.has(name)) shared.set(name, source);
      return { source, place };
    });
    for (const { source, place } of placed) {
      for (const [path, content] of inFolder(place, readTree(source, isRunTime))) files.set(path, content);
      addDependencies(source, place);
    }
  }

  addDependencies(PACKAGE_ROOT, "");
  return files;
}

function isRunTime(path: string): boolean {
  return (
    /licen[cs]e|notice/i.test(path) ||
    !/\.([cm]?ts|map|md)$|diagnosticMessages|(^|\/)(_tsc\.js|esm\/|browser\/)$/.test(path)
  );
}

/** Finds a package as Node does. `require.resolve` cannot, where a package does not export its package.json. */
function installedAt(from: string, name: string): string {
  for (let folder = from; folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, "node_modules", name, "package.json")))
      return realpathSync(join(folder, "node_modules", name));
  }
  throw new Error(`The package ${name} is not installed. Run npm install.`);
}
