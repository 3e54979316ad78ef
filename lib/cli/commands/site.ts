import type { Command } from "commander";

export function register(program: Command): void {
  program
    .command("site")
    .description(
      "Write a folder for any web host: the notebooks as pages, and a Lab that runs in the browser.",
    )
    .argument(
      "[dir]",
      "a folder of notebooks, published with all its files (default: the notebooks of mcip-kit)",
    )
    .option("-o, --out <dir>", "the folder to write; running this again updates it", "site")
    .option("--title <text>", "the heading of the first page (default: the folder's name)")
    .addHelpText(
      "after",
      "\nExample:\n  mcip site --out book\n\nFor an assignment, use: mcip assign DIR --site",
    )
    .action(async (folder: string | undefined, { out, title }: { out: string; title?: string }) => {
      const { bookSource, folderSource } = await import("../../jupyter/site/sources.js");
      const { writeSite } = await import("../../jupyter/site/write-site.js");
      const source = folder === undefined ? bookSource() : folderSource(folder, out);
      for (const note of source.notes ?? []) console.error(`Warning: ${note}`);
      const { chapters, bytes } = writeSite({ ...source, title: title?.trim() || source.title }, out);
      console.log(
        `Wrote ${out} (${Math.round(bytes / 1e6)} MB). Chapters: ${chapters}. Files in Lab: ${source.files.size}.\n` +
          "Upload the whole folder to a web host, and send its link. Whoever has the link can read every file.",
      );
    });
}
