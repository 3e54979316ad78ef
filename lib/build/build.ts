import { basename } from "node:path";
import { compile } from "./compile";
import { filesAt, whenChanged } from "./stamp";

const FRONTEND = "lib/jupyter/lab/frontend";

function buildFiles(prefix: string): string[] {
  return filesAt("lib/build").filter((file) => basename(file).startsWith(prefix));
}

// Each step is loaded only if it has to run, so that a start with nothing to build is quick.
async function build(): Promise<void> {
  await whenChanged("lib", ["lib", "tsconfig.json", "tsconfig.build.json", "package.json"], compile);
  await whenChanged("exercises", ["solutions", "lib/course/exercise"], () =>
    (require("./sandbox-catalogue") as typeof import("./sandbox-catalogue")).buildCatalogue(),
  );
  await whenChanged("export", [`${FRONTEND}/draw-figure.ts`, "package.json", ...buildFiles("export-")], () =>
    (require("./export-bundle") as typeof import("./export-bundle")).bundleExport(),
  );
  await whenChanged("JupyterLab", [FRONTEND, "package.json", ...buildFiles("lab-")], () =>
    (require("./lab-bundle") as typeof import("./lab-bundle")).bundleLab(),
  );
}

build().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
