import { join } from "node:path";
import type { Command } from "commander";
import { PACKAGE_ROOT } from "../../package-root";

export function register(program: Command): void {
  program
    .command("export")
    .description("Write notebooks, with their saved outputs, as web pages that work offline.")
    .argument("[notebooks...]", ".ipynb files, or folders of them (default: the notebooks of mcip-kit)")
    .option("-o, --out <dir>", "the folder to write into", "html")
    .addHelpText("after", "\nExample:\n  mcip export my-notes.ipynb --out pages")
    .action(async (paths: string[], { out }: { out: string }) => {
      const { exportNotebooks } = await import("../../jupyter/export/export-notebooks.js");
      const { count, firstPage } = exportNotebooks(
        paths.length > 0 ? paths : [join(PACKAGE_ROOT, "notebooks")],
        out,
      );
      console.log(`Exported ${count === 1 ? "1 notebook" : `${count} notebooks`}. Open ${firstPage}`);
    });
}
