import { relative } from "node:path";
import type { Command } from "commander";
import type { Updated } from "../../course/update/update";
import { EXIT_STATUS } from "../exit-status";

export function register(program: Command): void {
  program
    .command("update")
    .description(
      "Bring your notebooks and exercises up to date, keeping your answers, added cells and edits.",
    )
    .argument("[dir]", "a folder from mcip init, or a git checkout of the kit, which is then pulled", ".")
    .addHelpText("after", "\nSave and close the notebooks first.\n\nExample:\n  mcip update course")
    .action(async (folder: string) => {
      const { updateFolder } = await import("../../course/update/update.js");
      report(updateFolder(folder));
    });
}

function report({ updates, backup, advice }: Updated): void {
  const isRoutine = ({ path, action }: Updated["updates"][number]): boolean =>
    path.startsWith("exercises/") && (action === "added" || action === "removed");
  for (const { path, action, remark } of updates.filter((update) => !isRoutine(update))) {
    if (action === "unreadable") {
      console.error(`mcip: ${path} was left as it is. ${remark}`);
      process.exitCode = EXIT_STATUS.badInput;
    } else {
      console.log(`${action.padEnd(7)}  ${path}${remark ? `: ${remark}` : ""}`);
    }
  }
  const [added, removed] = ["added", "removed"].map(
    (kind) => updates.filter((update) => isRoutine(update) && update.action === kind).length,
  );
  if (added + removed > 0)
    console.log(`In exercises/: ${added} added, and ${removed} retired and unanswered removed.`);
  if (backup) {
    console.log(`Your files as they were are in ${relative(".", backup)}.`);
    console.log("If a notebook is open, close it without saving and open it again.");
  }
  for (const line of advice) console.log(line);
  if (advice.length === 0 && updates.every(({ action }) => action === "kept"))
    console.log("Everything is up to date.");
}
