import { type Command, InvalidArgumentError } from "commander";
import { openBrowser } from "../../jupyter/lab/open-browser";

const DEFAULT_PORT = 8888;

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError("A port is a whole number from 0 to 65535.");
}

interface LabFlags {
  readonly port: number;
  readonly browser: boolean;
  readonly ip?: string;
  readonly allowHost?: string[];
  readonly basePath?: string;
}

async function lab(folder: string, options: LabFlags): Promise<void> {
  const { startLab } = await import("../../jupyter/lab/server.js");
  const server = await startLab({ folder, ...options, allowedHosts: options.allowHost, prepareKernel: true });
  // Not `once`: under `npm start` a single Ctrl-C arrives twice, from the terminal and from npm.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => void server.close());

  if (options.port !== 0 && options.port !== server.port) {
    console.error(`Port ${options.port} is not free, so Lab uses port ${server.port}.`);
  }
  if (!server.isLoopback) {
    console.error(
      `Other computers can reach Lab at ${options.ip}. Its traffic, token included, is not encrypted.`,
    );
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
    .option("--ip <address>", "listen on this address, not on 127.0.0.1; 0.0.0.0 in a container")
    .option(
      "--allow-host <name>",
      "also answer under this name, such as a proxy's; may be repeated",
      (name: string, earlier: string[] = []) => [...earlier, name],
    )
    .option("--base-path <path>", "serve everything below this path, as a proxy passes it on")
    .addHelpText(
      "after",
      "\nExamples:\n  mcip lab course --port 9000\n  mcip lab --no-browser --allow-host lab.example.edu --base-path /ann/",
    )
    .action(lab);
}
