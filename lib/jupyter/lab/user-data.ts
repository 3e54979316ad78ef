import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { writeFileAtomically } from "../../io/atomic-write";

/** Where this user's settings, workspaces and trust secret are kept. */
export function userDataFolder(env = process.env, platform = process.platform, home = homedir()): string {
  if (env.MCIP_LAB_DATA) return env.MCIP_LAB_DATA;
  if (platform === "win32") return join(env.APPDATA || join(home, "AppData", "Roaming"), "mcip-kit", "lab");
  if (platform === "darwin") return join(home, "Library", "Application Support", "mcip-kit", "lab");
  return join(env.XDG_DATA_HOME || join(home, ".local", "share"), "mcip-kit", "lab");
}

/** Small texts by key, one to a file so that two servers can share the folder. */
export class TextStore {
  constructor(private readonly folder: string) {}

  keys(): string[] {
    const names = existsSync(this.folder) ? readdirSync(this.folder) : [];
    return names.filter((name) => !name.startsWith(".")).map(decodeURIComponent);
  }

  read(key: string): string | undefined {
    return existsSync(this.file(key)) ? readFileSync(this.file(key), "utf8") : undefined;
  }

  /** When the text was made and last changed, under the names that Jupyter's APIs use. */
  dates(key: string): { created: Date | null; last_modified: Date | null } {
    const stats = statSync(this.file(key), { throwIfNoEntry: false });
    return { created: stats?.ctime ?? null, last_modified: stats?.mtime ?? null };
  }

  write(key: string, text: string): void {
    mkdirSync(this.folder, { recursive: true, mode: 0o700 });
    writeFileAtomically(this.file(key), text, 0o600);
  }

  delete(key: string): void {
    rmSync(this.file(key), { force: true });
  }

  private file(key: string): string {
    return join(this.folder, encodeURIComponent(key).replaceAll(".", "%2E").replaceAll("*", "%2A"));
  }
}
