import { basename } from "node:path";
import { compile } from "./compile";
import { filesAt, whenChanged } from "./stamp";

const LAB_INPUTS = [
  "lib/jupyter/lab/frontend",
  "package.json",
  ...filesAt("lib/build").filter((file) => basename(file).startsWith("lab-")),
];

async function build(): Promise<void> {
  await whenChanged("lib", ["lib", "tsconfig.json", "tsconfig.build.json", "package.json"], compile);
  await whenChanged("JupyterLab", LAB_INPUTS, () => require("./lab-bundle").bundleLab());
}

build().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
