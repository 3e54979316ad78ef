import type { Command } from "commander";

export function register(program: Command): void {
  program
    .command("init")
    .description("Copy the notebooks and exercises into a folder of your own. No file is ever overwritten.")
    .argument("<dir>", "the folder, which is made if need be")
    .addHelpText("after", "\nExample:\n  mcip init course\n  mcip lab course")
    .action(async (folder: string) => {
      const { initFolder } = await import("../../course/assignment/starter-files.js");
      const { added, kept } = initFolder(folder);
      console.log(`Added ${added.length} ${added.length === 1 ? "file" : "files"} to ${folder}.`);
      const quoted = /[^\w./\\:-]/.test(folder) ? `"${folder}"` : folder;
      if (kept.length > 0) {
        console.log(`Kept your own version of: ${kept.join(", ")}.`);
        console.log(
          `To get the kit's corrections, with your answers carried over: npx mcip update ${quoted}`,
        );
      }
      console.log(`To open the notebooks: npx mcip lab ${quoted}`);
    });
}
