import { compile } from "./compile";
import { whenChanged } from "./stamp";

async function build(): Promise<void> {
  await whenChanged("lib", ["lib", "tsconfig.json", "tsconfig.build.json", "package.json"], compile);
}

build().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
