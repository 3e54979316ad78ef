#!/usr/bin/env node
import { readFileSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { Command, CommanderError } from "commander";
import { InputError } from "../core/errors";
import { setWarningListener } from "../core/warnings";
import { PACKAGE_ROOT } from "../package-root";
import { EXIT_STATUS } from "./exit-status";

const COMMANDS_FOLDER = join(__dirname, "commands");

/** Each file in commands/ is named after its command and exports `register`. */
interface CommandModule {
  register(program: Command): void;
}

function buildProgram(requested: string | undefined): Command {
  const { version } = JSON.parse(readFileSync(join(PACKAGE_ROOT, "package.json"), "utf8"));
  const program = new Command("mcip")
    .description("Solve, check and teach the Minimum Common Integer Partition problem.")
    .version(version)
    .showHelpAfterError("Add --help to see the options and an example.")
    .addHelpText("after", "\nExample:\n  mcip solve instance.txt")
    .exitOverride();

  const names = readdirSync(COMMANDS_FOLDER)
    .filter((file) => file.endsWith(".js"))
    .map((file) => basename(file, ".js"));
  // Loading only the command that was asked for keeps start-up short.
  for (const name of requested !== undefined && names.includes(requested) ? [requested] : names) {
    (require(join(COMMANDS_FOLDER, name)) as CommandModule).register(program);
  }
  return program;
}

function report(error: unknown): void {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_STATUS.badInput;
    return;
  }
  // A refusal by the system (no such file, no permission, disk full) is not a bug, so it gets no stack trace.
  const expected = error instanceof InputError || (error instanceof Error && "syscall" in error);
  if (expected) console.error(`mcip: ${error.message}`);
  else console.error("mcip: this is a fault in mcip-kit, not in your input.\n", error);
  process.exitCode = expected ? EXIT_STATUS.badInput : EXIT_STATUS.crash;
}

// Node's own status for a crash is 1, which here means that a claim fails.
process.on("uncaughtException", (error) => {
  report(error);
  process.exit();
});
setWarningListener((message) => console.error(`mcip: ${message}`));

// `mcip solve big.json | head` closes the pipe early, which is no error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") report(error);
  process.exit();
});

buildProgram(process.argv[2]).parseAsync().catch(report);
