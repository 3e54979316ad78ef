import type { Command } from "commander";
import { installKernel, kernelFolder, uninstallKernel } from "../../jupyter/install-kernel";
import { KERNEL_SPEC } from "../../jupyter/kernel-spec";

interface Options {
  readonly prefix?: string;
}

export function register(program: Command): void {
  const kernel = program
    .command("kernel")
    .description("Register the kernel with your own Jupyter, JupyterHub or VS Code.")
    .addHelpText("after", "\nExample:\n  mcip kernel install");

  kernel
    .command("install")
    .description("Register the kernel, for you alone unless --prefix is given.")
    .option("--prefix <dir>", "register it in <dir>/share/jupyter, for all who use that environment")
    .addHelpText("after", "\nExample:\n  mcip kernel install --prefix /opt/tljh/user")
    .action(({ prefix }: Options) => {
      const folder = kernelFolder(prefix);
      installKernel(folder);
      console.log(`Registered "${KERNEL_SPEC.display_name}" in ${folder}`);
      console.log("It runs this Node and this copy of mcip-kit, so register it again if either moves.");
      if (prefix !== undefined) console.log("Everyone who is to use it must be able to read both.");
      console.log(
        `To remove it: mcip kernel uninstall${prefix === undefined ? "" : ` --prefix "${prefix}"`}`,
      );
    });

  kernel
    .command("uninstall")
    .description("Remove the registration. Notebooks are not touched.")
    .option("--prefix <dir>", "the prefix that it was installed with")
    .addHelpText("after", "\nExample:\n  mcip kernel uninstall")
    .action(({ prefix }: Options) => {
      const folder = kernelFolder(prefix);
      console.log(uninstallKernel(folder) ? `Removed ${folder}` : `No kernel is registered in ${folder}`);
    });
}
