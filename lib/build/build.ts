import { basename } from "node:path";
import { compile } from "./compile";
import { filesAt, whenChanged } from "./stamp";

const FRONTEND = "lib/jupyter/lab/frontend";

/** What a bundle is made by: the packages, the files that both bundles use, and those here with its prefix. */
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
  await whenChanged("export", [`${FRONTEND}/draw-figure.ts`, ...bundleInputs("export-")], () =>
    (require("./export-bundle") as typeof import("./export-bundle")).bundleExport(),
  );
  await whenChanged("JupyterLab", [FRONTEND, ...bundleInputs("lab-")], () =>
    (require("./lab-bundle") as typeof import("./lab-bundle")).bundleLab(),
  );
}

build().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
