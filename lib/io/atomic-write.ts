import { randomBytes } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join } from "node:path";

/**
 * Replaces a file in one step, so that a crash or a full disk leaves the old content and never half of the
 * new. An existing file keeps its permissions, and a symbolic link keeps pointing at it. The folder must exist.
 */
export function writeFileAtomically(path: string, content: string | Uint8Array, newFileMode = 0o666): void {
  const existing = fs.statSync(path, { throwIfNoEntry: false });
  // Renaming would replace a device or a pipe, and would get round a file's being read-only.
  if (existing && !existing.isFile()) return fs.writeFileSync(path, content);
  if (existing) fs.accessSync(path, fs.constants.W_OK);
  const target = existing ? fs.realpathSync(path) : path;
  // The draft lies beside the target, because a rename is atomic only within one file system.
  const draft = join(dirname(target), `.mcip-${randomBytes(6).toString("hex")}.tmp`);
  try {
    const descriptor = fs.openSync(draft, "wx", existing ? existing.mode : newFileMode);
    try {
      if (existing) fs.fchmodSync(descriptor, existing.mode);
      fs.writeFileSync(descriptor, content);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(draft, target);
  } catch (error) {
    if (fs.existsSync(draft)) fs.rmSync(draft);
    // The user knows nothing of the draft, so the message names the file that they asked for.
    if (error instanceof Error) error.message = error.message.replace(draft, () => path);
    throw error;
  }
}
