import { closeSync, openSync, readSync, statSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { InputError } from "../../core/errors";
import { type SubmittedFile, fileOnDisk, listFolder, refusedFile } from "./files";
import { type Lms, parseLmsName } from "./lms-names";
import { type OpenArchive, isArchive, openArchive } from "./archive";

/** Who handed a piece of work in. */
export interface Sender {
  /** Tells submissions apart and stays the same from run to run, so that marks find their student again. */
  readonly key: string;
  readonly name: string;
  readonly lms?: Lms;
  readonly lmsId?: string;
  readonly late: boolean;
}

export interface Submission extends Sender {
  /** The latest upload comes first. */
  readonly files: readonly SubmittedFile[];
}

export interface Collection {
  readonly submissions: readonly Submission[];
  readonly warnings: readonly string[];
  /** Closes the zips from which the files are read. */
  close(): void;
}

/** Says whether the things directly inside a folder or zip, given by name, are from different students. */
export type ClassTest = (items: ReadonlyMap<string, readonly SubmittedFile[]>) => Promise<boolean>;

interface Work {
  readonly location: string;
  readonly name: string;
  readonly files: readonly SubmittedFile[];
}

/** Each path is one student's work, unless it is a download from Canvas or Moodle or `isClass` says otherwise. */
export async function collectSubmissions(paths: readonly string[], isClass: ClassTest): Promise<Collection> {
  const missing = paths.find((path) => !statSync(path, { throwIfNoEntry: false }));
  if (missing !== undefined) throw new InputError(`There is no file or folder ${missing}.`);
  const zips: OpenArchive[] = [];
  const warnings: string[] = [];
  const downloaded: SubmittedFile[] = [];
  const plain: Work[] = [];

  for (const location of new Set(paths.map((path) => resolve(path)))) {
    const name = basename(location).normalize();
    const { files, isContainer } = await listPath(location, name, zips);
    const named = (file: SubmittedFile): SubmittedFile => ({ ...file, path: `${name}/${file.path}` });
    if (isContainer && parseLmsName(name)) {
      downloaded.unshift(...files.map(named));
    } else if (files.some(({ path }) => parseLmsName(path))) {
      downloaded.unshift(...files.filter(({ path }) => parseLmsName(path)));
      for (const { path } of files.filter(({ path }) => !parseLmsName(path))) {
        warnings.push(`${name}: ${path} was left out, because its name does not say whose it is.`);
      }
    } else {
      const items = itemsOf(files);
      if (!isContainer || !(await isClass(items))) plain.push({ location, name, files });
      else
        for (const [item, files] of items)
          plain.push({ location: resolve(location, item), name: item, files });
    }
  }
  const submissions = [...byLmsStudent(downloaded), ...withDistinctNames(plain)];
  return { submissions, warnings, close: () => zips.forEach((zip) => zip.close()) };
}

async function listPath(
  location: string,
  name: string,
  zips: OpenArchive[],
): Promise<{ files: readonly SubmittedFile[]; isContainer: boolean }> {
  try {
    const stats = statSync(location);
    if (stats.isDirectory()) return { files: listFolder(location), isContainer: true };
    const start = firstBytes(location);
    if (!isArchive(start)) return { files: [fileOnDisk(location, name, stats.size)], isContainer: false };
    const zip = await openArchive(start, location);
    zips.push(zip);
    return { files: zip.files, isContainer: true };
  } catch (error) {
    return { files: [refusedFile(name, (error as Error).message)], isContainer: false };
  }
}

function firstBytes(location: string): Uint8Array {
  const bytes = new Uint8Array(512);
  const descriptor = openSync(location, "r");
  try {
    readSync(descriptor, bytes);
  } finally {
    closeSync(descriptor);
  }
  return bytes;
}

/** Groups files by the first name in their path, looking inside a lone folder that wraps other folders or zips. */
function itemsOf(files: readonly SubmittedFile[]): Map<string, SubmittedFile[]> {
  const items = new Map<string, SubmittedFile[]>();
  for (const file of files) {
    const [item] = file.path.split("/");
    if (!items.has(item)) items.set(item, []);
    items.get(item)!.push(file);
  }
  if (items.size !== 1 || !files.every(({ path }) => /^[^/.]+\//.test(path))) return items;
  return itemsOf(files.map((file) => ({ ...file, path: file.path.slice(file.path.indexOf("/") + 1) })));
}

function byLmsStudent(files: readonly SubmittedFile[]): Submission[] {
  const uploads = files.map((file) => ({ file, ...parseLmsName(file.path)! }));
  const students = new Map<string, Submission & { files: SubmittedFile[] }>();
  for (const { file, lms, id, name, late, path } of uploads.sort((a, b) => b.upload - a.upload)) {
    const key = `${lms}:${id}`;
    if (!students.has(key)) students.set(key, { key, name, lms, lmsId: id, late, files: [] });
    students.get(key)!.files.push({ ...file, path });
  }
  return [...students.values()].sort(byName);
}

/** Two students may share a name, and every student's file may be called answers.ipynb. */
function withDistinctNames(works: readonly Work[]): Submission[] {
  const stem = ({ name }: Work): string => name.replace(/(?<=.)\.(ipynb|ts|js|md|txt|zip)$/i, "");
  const withFolder = (work: Work): string => `${basename(dirname(work.location))}/${work.name}`;
  const namings = [stem, (work: Work) => work.name, withFolder];
  return works.map((work) => {
    const distinct = namings.find((naming) =>
      works.every((other) => other === work || naming(other) !== naming(work)),
    );
    const name = distinct?.(work) ?? work.location;
    return { key: `file:${name}`, name, late: false, files: work.files };
  });
}

export function byName(a: Sender, b: Sender): number {
  return a.name.localeCompare(b.name, "en", { numeric: true }) || a.key.localeCompare(b.key, "en");
}
