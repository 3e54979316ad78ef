import { closeSync, openSync, readSync, statSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { InputError } from "../../core/errors";
import type { Exercise } from "../exercise/types";
import type { Roster } from "../gradebook/roster";
import { type OpenArchive, isArchive, openArchive } from "./archive";
import { type Items, classroomSlug, holdsAClass, stemOf } from "./class-folder";
import { byLmsStudent } from "./downloads";
import { type SubmittedFile, fileOnDisk, listFolder, refusedFile } from "./files";
import { parseLmsName } from "./lms-names";
import type { Submission } from "./sender";
import { studentsOf } from "./sender-ids";

export type { Sender, Submission } from "./sender";

export interface Collection {
  readonly submissions: readonly Submission[];
  readonly warnings: readonly string[];
  /** Closes the zips from which the files are read. */
  close(): void;
}

export interface CollectOptions {
  readonly exercises: readonly Exercise[];
  readonly roster?: Roster;
  /** Everything directly inside each path is one student's. */
  readonly each?: boolean;
}

interface Work {
  readonly location: string;
  readonly name: string;
  readonly files: readonly SubmittedFile[];
  /** The login, if this is a clone from GitHub Classroom. */
  readonly login?: string;
}

/** A scan or a photograph that lies loose in a class's folder. */
const LOOSE_SCAN = /\.(pdf|png|jpe?g|heic|gif|webp|tiff?|docx?|odt|rtf|tex)$/i;
/** What a teacher keeps beside the students' folders. */
const TEACHERS_OWN = /\.(csv|tsv|xlsx?|ods)$|^(readme\.\w+|index\.html)$/i;

/** Each path is one student's work, unless it is an LMS's download or holds a class. */
export async function collectSubmissions(
  paths: readonly string[],
  { exercises, roster, each }: CollectOptions,
): Promise<Collection> {
  const missing = paths.find((path) => !statSync(path, { throwIfNoEntry: false }));
  if (missing !== undefined) throw new InputError(`There is no file or folder ${missing}.`);
  const archives: OpenArchive[] = [];
  const warnings: string[] = [];
  const downloaded: SubmittedFile[] = [];
  const plain: Work[] = [];
  const listedAs = (name: string): readonly unknown[] => (roster ? studentsOf({ name }, roster) : []);
  const isListed = (name: string): boolean => listedAs(stemOf(name).replace(LOOSE_SCAN, "")).length > 0;

  async function isClass(name: string, items: Items): Promise<boolean> {
    const names = [...items.keys()];
    if (each || classroomSlug(name, names, isListed)) return true;
    if (isListed(name)) return false;
    const students = new Set(names.flatMap((item) => listedAs(stemOf(item))[0] ?? []));
    if (students.size > 1 || (students.size === 1 && items.size === 1)) return true;
    const verdict = await holdsAClass(items, exercises);
    if (verdict === "perhaps") {
      warnings.push(
        `${name} was graded as one student's work. If its folders are from different students, add --each.`,
      );
    }
    return verdict === true;
  }

  for (const location of new Set(paths.map((path) => resolve(path)))) {
    const name = basename(location).normalize();
    const { files, isContainer } = await listPath(location, name, archives);
    const named = (file: SubmittedFile): SubmittedFile => ({ ...file, path: `${name}/${file.path}` });
    const leaveOut = (path: string): number =>
      warnings.push(`${name}: ${path} was left out, because its name does not say whose it is.`);
    if (isContainer && parseLmsName(name)) {
      downloaded.unshift(...files.map(named));
    } else if (files.some(({ path }) => parseLmsName(path))) {
      downloaded.unshift(...files.filter(({ path }) => parseLmsName(path)));
      // Brightspace adds an index of its own.
      for (const { path } of files)
        if (!parseLmsName(path) && basename(path) !== "index.html") leaveOut(path);
    } else {
      const { folder, items } = itemsOf(name, files, isListed);
      if (!isContainer || !(await isClass(folder, items))) {
        plain.push({ location, name, files });
        continue;
      }
      for (const [item, files] of items) {
        if (TEACHERS_OWN.test(item)) leaveOut(item);
        else
          plain.push({ location: resolve(location, folder === name ? "" : folder, item), name: item, files });
      }
    }
  }
  const works = withLogins(withScansJoined(plain, isListed), isListed);
  const submissions = [...(await byLmsStudent(downloaded, isListed)), ...withDistinctNames(works)];
  return { submissions, warnings, close: () => archives.forEach((archive) => archive.close()) };
}

async function listPath(
  location: string,
  name: string,
  archives: OpenArchive[],
): Promise<{ files: readonly SubmittedFile[]; isContainer: boolean }> {
  try {
    const stats = statSync(location);
    if (stats.isDirectory()) return { files: listFolder(location), isContainer: true };
    const start = firstBytes(location);
    if (!isArchive(start)) return { files: [fileOnDisk(location, name, stats.size)], isContainer: false };
    const archive = await openArchive(start, location);
    archives.push(archive);
    return { files: archive.files, isContainer: true };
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

/** Groups files by the first name in their path, looking inside a lone folder that only wraps the rest. */
function itemsOf(
  folder: string,
  files: readonly SubmittedFile[],
  isListed: (name: string) => boolean,
): { folder: string; items: Items } {
  const items = new Map<string, SubmittedFile[]>();
  for (const file of files) {
    const [item] = file.path.split("/");
    if (!items.has(item)) items.set(item, []);
    items.get(item)!.push(file);
  }
  const [first] = items.keys();
  const isWrapper = items.size === 1 && files.every(({ path }) => /^[^/.]+\//.test(path));
  if (!isWrapper || isListed(folder) || isListed(first)) return { folder, items };
  return itemsOf(
    first,
    files.map((file) => ({ ...file, path: file.path.slice(first.length + 1) })),
    isListed,
  );
}

/** `sa101.pdf` and `sa101-page2.jpg` go with `sa101.ipynb`, unless the roster has such a student. */
function withScansJoined(works: readonly Work[], isListed: (name: string) => boolean): Work[] {
  const isScan = ({ name }: Work): boolean => LOOSE_SCAN.test(name);
  const stem = ({ name }: Work): string => stemOf(name).replace(LOOSE_SCAN, "");
  const ownerOf = (scan: Work): Work => {
    const owns = (work: Work): boolean =>
      work !== scan &&
      dirname(work.location) === dirname(scan.location) &&
      (stem(scan) === stem(work) ||
        (!isListed(scan.name) &&
          scan.name.startsWith(stem(work)) &&
          /[-_ .]/.test(scan.name[stem(work).length])));
    const owners = works.filter((work) => !isScan(work) && owns(work));
    return owners.sort((a, b) => stem(b).length - stem(a).length)[0] ?? scan;
  };
  const owners = works.map((work) => (isScan(work) ? ownerOf(work) : work));
  return [...new Set(owners)].map((owner) => ({
    ...owner,
    files: works.flatMap((work, at) => (owners[at] === owner ? work.files : [])),
  }));
}

function withLogins(works: readonly Work[], isListed: (name: string) => boolean): Work[] {
  const slugs = new Map<string, string | undefined>();
  for (const folder of new Set(works.map(({ location }) => dirname(location)))) {
    const names = works.filter(({ location }) => dirname(location) === folder).map(({ name }) => name);
    slugs.set(folder, classroomSlug(basename(folder), names, isListed));
  }
  return works.map((work) => {
    const slug = slugs.get(dirname(work.location));
    return slug && work.name.startsWith(`${slug}-`)
      ? { ...work, login: stemOf(work.name).slice(slug.length + 1) }
      : work;
  });
}

/** Two students may share a name, and every student's file may be called answers.ipynb. */
function withDistinctNames(works: readonly Work[]): Submission[] {
  const withFolder = (work: Work): string => `${basename(dirname(work.location))}/${work.name}`;
  const namings = [(work: Work) => stemOf(work.name), (work: Work) => work.name, withFolder].map((naming) =>
    works.map(naming),
  );
  return works.map(({ location, files, login }, at) => {
    const name =
      namings.find((names) => names.indexOf(names[at]) === names.lastIndexOf(names[at]))?.[at] ?? location;
    return { key: `file:${name}`, name, late: false, files, ...(login && { lms: "github", lmsId: login }) };
  });
}
