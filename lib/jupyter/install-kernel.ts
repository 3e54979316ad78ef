import { existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { InputError } from "../core/errors";
import { writeFileAtomically } from "../io/atomic-write";
import { KERNEL_NAME, KERNEL_SPEC } from "./kernel-spec";

/** Where Jupyter keeps one user's data, by the rules of jupyter_core's `jupyter_data_dir`. */
export function jupyterDataFolder(env = process.env, platform = process.platform, home = homedir()): string {
  if (env.JUPYTER_DATA_DIR) return env.JUPYTER_DATA_DIR;
  if (platform === "darwin") return join(home, "Library", "Jupyter");
  if (platform !== "win32") return join(env.XDG_DATA_HOME || join(home, ".local", "share"), "jupyter");
  return env.APPDATA
    ? join(env.APPDATA, "jupyter")
    : join(env.JUPYTER_CONFIG_DIR || join(home, ".jupyter"), "data");
}

/** The kernel's folder: this user's, or that of the Python environment or system at `prefix`. */
export function kernelFolder(prefix?: string): string {
  const data = prefix === undefined ? jupyterDataFolder() : join(prefix, "share", "jupyter");
  return resolve(data, "kernels", KERNEL_NAME);
}

export function installKernel(folder: string): void {
  holdsOurKernel(folder);
  mkdirSync(folder, { recursive: true });
  writeFileAtomically(join(folder, "kernel.json"), `${JSON.stringify(KERNEL_SPEC, null, 2)}\n`);
}

/** Says whether there was a kernel to remove. */
export function uninstallKernel(folder: string): boolean {
  const installed = holdsOurKernel(folder);
  if (installed) rmSync(folder, { recursive: true });
  return installed;
}

/** Throws if some other kernel has taken the name. */
function holdsOurKernel(folder: string): boolean {
  const file = join(folder, "kernel.json");
  if (!existsSync(file)) return false;
  if (/jupyter[\\/]+kernel[\\/]+launcher\.js/.test(readFileSync(file, "utf8"))) return true;
  throw new InputError(`${file} describes a kernel that is not mcip-kit's, so it is left as it is.`);
}
