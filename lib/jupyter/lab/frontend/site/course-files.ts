// The files that the site came with: putting them in the reader's work, bringing them up to date, and going back to them.
import { PageConfig } from "@jupyterlab/coreutils";
import { unzipSync } from "fflate";
import type { Notebook } from "../../../../notebook/format";
import type { SiteConfig } from "../../../site/config";
import type { WorkDrive } from "./drive";
import { startThread } from "./start-thread";
import { type StoredFile, fingerprintOf, isUnedited, soundNotebook, storedFile } from "./stored-file";

export const SITE: SiteConfig = JSON.parse(PageConfig.getOption("site"));

let archive: Record<string, Uint8Array> | undefined;

async function fetchArchive(): Promise<Record<string, Uint8Array>> {
  const response = await fetch(new URL(SITE.archive, PageConfig.getBaseUrl()));
  if (!response.ok) throw new Error(`${response.url} is missing. Reload the page.`);
  return unzipSync(new Uint8Array(await response.arrayBuffer()));
}

export function isCourseFile(path: string): boolean {
  return Object.hasOwn(SITE.files, path);
}

function original(path: string): StoredFile {
  const file = storedFile(path, archive![path]);
  const { published, files } = SITE;
  return {
    ...file,
    origin: { path, digest: files[path], published, fingerprint: fingerprintOf(file) },
  };
}

/** A page from the browser's cache may be older than the files, and must not take them back. */
function isBehind(path: string, file: StoredFile | null): boolean {
  if (file?.origin?.path !== path) return file?.type !== "directory";
  return file.origin.digest !== SITE.files[path] && file.origin.published < SITE.published;
}

/** Adds what is missing and takes in a new upload. Returns the paths of the edited files that it changed. */
export function updateCourseFiles(drive: WorkDrive): Promise<string[]> {
  return drive.alone(async () => {
    const stored = new Map<string, StoredFile>();
    await drive.files.iterate((file, path) => stored.set(path, file as StoredFile));
    const behind = Object.keys(SITE.files).filter((path) => isBehind(path, stored.get(path) ?? null));
    if (behind.length > 0) archive ??= await fetchArchive();
    const carried = await Promise.all(behind.map((path) => update(drive, original(path), stored.get(path))));
    for (const [path, file] of stored) {
      const withdrawn =
        !isCourseFile(path) && file.origin?.path === path && file.origin.published < SITE.published;
      if (withdrawn && isUnedited(file)) await drive.delete(path);
    }
    return behind.filter((_, at) => carried[at]);
  });
}

/** Says whether the reader had edited the old file. */
async function update(drive: WorkDrive, fresh: StoredFile, old: StoredFile | undefined): Promise<boolean> {
  if (!old || isUnedited(old) || fingerprintOf(old) === fresh.origin!.fingerprint) {
    await drive.put(fresh);
    return false;
  }
  const [written, shipped] = [soundNotebook(old), soundNotebook(fresh)];
  if (written && shipped) {
    const merged = await carriedOver(written, shipped);
    // A merge takes seconds, in which a tab that has no lock may have saved again.
    await drive.keepCopy((await drive.read(old.path)) ?? old);
    await drive.put(storedFile(old.path, Buffer.from(merged), fresh.origin));
  } else {
    // Other files cannot be merged. The reader's stays, and a reset gives the new one.
    await drive.put({ ...old, origin: fresh.origin });
  }
  return true;
}

let merges: Promise<unknown> = Promise.resolve();

/** One at a time, since each has a worker with a compiler. */
function carriedOver(old: Notebook, fresh: Notebook): Promise<string> {
  const merge = merges.then(() => {
    const thread = startThread("carry-thread", { old, fresh });
    const merged = new Promise<string>((resolve, reject) =>
      thread.on("message", resolve).on("error", reject),
    );
    return merged.finally(() => thread.terminate());
  });
  merges = merge.catch(() => {});
  return merge;
}

/** Returns the path of the copy that keeps what was there. */
export async function resetToOriginal(drive: WorkDrive, path: string): Promise<string | undefined> {
  archive ??= await fetchArchive();
  return drive.alone(async () => {
    const old = await drive.read(path);
    const copy = old ? await drive.keepCopy(old) : undefined;
    await drive.put(original(path));
    return copy;
  });
}
