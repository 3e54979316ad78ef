// All of a reader's work as one zip, to hand in or to take to another computer.
import { unzipSync, zipSync } from "fflate";
import { SITE } from "./course-files";
import { COPIES_FOLDER, type WorkDrive } from "./drive";
import {
  type Origin,
  type StoredFile,
  exportedBytes,
  fingerprintOf,
  isUnedited,
  storedFile,
} from "./stored-file";

/** Grading passes over names that start with a dot, so an earlier version never counts as a second answer. */
const COPIES_IN_ZIP = ".mcip-backup";
const RECORD = ".mcip-work.json";
const FORMAT = "mcip-work";
const MOST_MEGABYTES = 200;
const MOST_FILES = 5000;
/** What zipping a folder again by hand adds, and what has no use in a browser. */
const LITTER = /(^|\/)(__MACOSX|\.DS_Store|\.ipynb_checkpoints|\.git|node_modules)(\/|$)|\/$/;

interface WorkRecord {
  readonly format: string;
  readonly version: number;
  readonly course: string;
  readonly origins: Record<string, Origin | undefined>;
}

function moved(path: string, from: string, to: string): string {
  return path.startsWith(`${from}/`) ? to + path.slice(from.length) : path;
}

export async function zipWork(drive: WorkDrive): Promise<Uint8Array> {
  const all: StoredFile[] = [];
  await drive.files.iterate((file) => all.push(file as StoredFile));
  const files = all.filter(({ type }) => type !== "directory");
  const origins = Object.fromEntries(files.map(({ path, origin }) => [path, origin]));
  const record: WorkRecord = { format: FORMAT, version: 1, course: SITE.title, origins };
  const entries = files.map((file) => [moved(file.path, COPIES_FOLDER, COPIES_IN_ZIP), exportedBytes(file)]);
  return zipSync(
    { ...Object.fromEntries(entries), [RECORD]: Buffer.from(JSON.stringify(record)) },
    { level: 3 },
  );
}

/** The files of a zip, by their place in the work, and the course that it says it is for. */
export function readWork(zip: Uint8Array): { files: StoredFile[]; course?: string } {
  let [bytes, count] = [0, 0];
  const entries = Object.entries(
    unzipSync(zip, {
      filter({ name, originalSize }) {
        if (LITTER.test(name)) return false;
        if ((bytes += originalSize) <= MOST_MEGABYTES * 1e6 && ++count <= MOST_FILES) return true;
        throw new Error(`it holds more than ${MOST_MEGABYTES} MB or ${MOST_FILES} files`);
      },
    }),
  ).map(([name, content]) => ({ name: name.replaceAll("\\", "/").normalize(), content }));
  const recordEntry = entries.find(({ name }) => `/${name}`.endsWith(`/${RECORD}`));
  const record: WorkRecord | undefined =
    recordEntry && JSON.parse(new TextDecoder().decode(recordEntry.content));
  if (record && !(record.version <= 1)) throw new Error("a newer version of this site wrote it");
  // A zip that was unpacked and packed again has gained a folder around everything.
  const landmark = recordEntry ?? entries.find(({ name }) => /(^|\/)assignment\.json$/.test(name));
  const top = landmark?.name.replace(/[^/]*$/, "") ?? "";
  const files = entries
    .filter((entry) => entry !== recordEntry)
    .map(({ name, content }) => {
      const path = moved(name.startsWith(top) ? name.slice(top.length) : name, COPIES_IN_ZIP, COPIES_FOLDER);
      if (path.split("/").some((part) => /^\.{0,2}$/.test(part)))
        throw new Error(`the name ${name} leads outside it`);
      return storedFile(path, content, record?.origins?.[path]);
    });
  if (files.length === 0) throw new Error("it holds no file");
  return { files, course: record?.course };
}

/** Takes in what a zip has that is new. Writing that it replaces is kept as a copy. */
export async function loadWork(
  drive: WorkDrive,
  files: readonly StoredFile[],
): Promise<{ loaded: number; copies: number }> {
  const done = { loaded: 0, copies: 0 };
  await drive.alone(async () => {
    for (const file of files) {
      const here = await drive.read(file.path);
      if (here?.type === "directory") throw new Error(`${file.path} is a folder here`);
      if (here && (isUnedited(file) || fingerprintOf(here) === fingerprintOf(file))) continue;
      if (here && !isUnedited(here)) {
        await drive.keepCopy(here);
        done.copies++;
      }
      await drive.put({ ...file, origin: file.origin ?? here?.origin });
      done.loaded++;
    }
  });
  return done;
}
