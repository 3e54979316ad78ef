import { basename } from "node:path";
import { compile } from "./compile";
import { filesAt, whenChanged } from "./stamp";

const FRONTEND = "lib/jupyter/lab/frontend";

/** What a bundle is made by: the packages, the files that all bundles use, and those here with its prefix. */
function bundleInputs(prefix: string): string[] {
  const own = filesAt("lib/build").filter((file) => basename(file).startsWith(prefix));
  return ["package.json", "lib/build/licences.ts", "lib/build/packages.ts", ...own];
}

// Each step is loaded only if it has to run, so that a start with nothing to build is quick.
async function build(): Promise<void> {
  await whenChanged("lib", ["lib", "tsconfig.json", "tsconfig.build.json", "package.json"], compile);
  await whenChanged("exercises", ["solutions", "lib/course/exercise"], () =>
    (require("./sandbox-catalogue") as typeof import("./sandbox-catalogue")).buildCatalogue(),
  );
  await whenChanged("explorables", ["lib", "package.json"], () =>
    (require("./explorables-bundle") as typeof import("./explorables-bundle")).bundleExplorables(),
  );
  await whenChanged(
    "export",
    [`${FRONTEND}/draw-figure.ts`, `${FRONTEND}/site/offline.ts`, ...bundleInputs("export-")],
    () => (require("./export-bundle") as typeof import("./export-bundle")).bundleExport(),
  );
  const labEntries = [`${FRONTEND}/jupyterlab.ts`, `${FRONTEND}/standard-plugins.ts`];
  await whenChanged("JupyterLab", [...labEntries, ...bundleInputs("lab-")], () =>
    (require("./lab-bundle") as typeof import("./lab-bundle")).bundleLab(),
  );
  await whenChanged("packages", ["lib/jupyter/site/layout.ts", ...bundleInputs("packages-")], () =>
    (require("./packages-bundle") as typeof import("./packages-bundle")).bundleKernelPackages(),
  );
  await whenChanged("front end", ["lib", "package.json"], () =>
    (require("./frontend-bundle") as typeof import("./frontend-bundle")).bundleFrontEnd(),
  );
}

build().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
