import { type Command, InvalidArgumentError } from "commander";
import { openBrowser } from "../../jupyter/lab/open-browser";

const DEFAULT_PORT = 8888;

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError("A port is a whole number from 0 to 65535.");
}

async function lab(folder: string, options: { port: number; browser: boolean }): Promise<void> {
  const { startLab } = await import("../../jupyter/lab/server.js");
  const server = await startLab({ folder, port: options.port });
  // Not `once`: under `npm start` a single Ctrl-C arrives twice, from the terminal and from npm.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => void server.close());

  if (options.port !== 0 && options.port !== server.port) {
    console.error(`Port ${options.port} is not free, so Lab uses port ${server.port}.`);
  }
  console.log(`JupyterLab is serving ${server.root} at\n\n  ${server.url}\n\nPress Ctrl-C to stop it.`);
  if (options.browser) {
    openBrowser(server.newLaunchUrl(), () =>
      console.error("No browser opened. Paste the address above into one."),
    );
  }
  await server.closed;
  console.error("JupyterLab has stopped.");
}

export function register(program: Command): void {
  program
    .command("lab")
    .description("Open a folder's notebooks in JupyterLab.")
    .argument("[dir]", "the folder to serve", ".")
    .option("--port <n>", "the port to try first; 0 for any", parsePort, DEFAULT_PORT)
    .option("--no-browser", "only print the address")
    .addHelpText("after", "\nExample:\n  mcip lab course --port 9000")
    .action(lab);
}
