import { spawn } from "node:child_process";

/** The program and arguments that open an address in the user's browser. None of them is a shell. */
export function browserCommand(url: string, env = process.env, platform = process.platform): string[] {
  if (env.BROWSER) return [env.BROWSER, url];
  if (platform === "darwin") return ["open", url];
  // Under WSL the browser is Windows's, and Windows programs can be started by name.
  if (platform === "win32" || env.WSL_DISTRO_NAME)
    return ["rundll32.exe", "url.dll,FileProtocolHandler", url];
  return ["xdg-open", url];
}

/** Opens the address, or calls `onFailure` if this machine has no browser to open it with. */
export function openBrowser(url: string, onFailure: () => void): void {
  const [program, ...args] = browserCommand(url);
  // Detached, so that Ctrl-C in the terminal does not close the browser too.
  spawn(program, args, { detached: true, stdio: "ignore" })
    .on("error", onFailure)
    .on("exit", (status) => {
      if (status !== 0) onFailure();
    })
    .unref();
}
