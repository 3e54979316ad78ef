// The three things that a site can be made of: the book, an assignment, or a folder of one's own.
import { existsSync, lstatSync, readFileSync, readdirSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { InputError } from "../../core/errors";
import { type FileSet, inFolder } from "../../course/assignment/file-set";
import { courseFiles } from "../../course/assignment/handout";
import { notebookFiles } from "../../course/assignment/starter-files";
import { TEACHER_FILE } from "../../course/assignment/teacher-file";
import { ASSIGNMENT_FILE, type Course, readAssignment } from "../../course/student/assignment";
import { PACKAGE_ROOT } from "../../package-root";
import { isSite } from "./site-folder";

/** Every reader's browser gets a copy of all the files. */
const MOST_MEGABYTES = 50;
const MOST_FILES = 2000;
/** What only an installed kit or a system's file manager has a use for. */
const OF_NO_USE = /^(\..*|node_modules|mcip-kit.*\.tgz|package-lock\.json|Thumbs\.db|desktop\.ini)$/i;
const PRIVATE_FILES = [TEACHER_FILE, "gradebook.json", "gradescope.zip"];
const SOLUTION_MARK = /^[ \t]*(\/\/ *BEGIN +(SOLUTION|HIDDEN TESTS)|\/\* MODEL ANSWER)[ \t]*$/im;

export interface SiteSource {
  readonly title: string;
  /** What the reader finds in Lab. */
  readonly files: FileSet;
  /** The folder in which the notebooks' pictures are looked for. */
  readonly root: string;
  /** A sentence on each file that was left out, where that may come as a surprise. */
  readonly notes?: readonly string[];
}

export function bookSource(): SiteSource {
  const title = "The Minimum Common Integer Partition problem";
  return { title, files: inFolder("notebooks", notebookFiles()), root: PACKAGE_ROOT };
}

export function assignmentSource(course: Course, chapters: readonly number[]): SiteSource {
  return { title: course.title, files: courseFiles(course, chapters), root: PACKAGE_ROOT };
}

/** `out` is where the site will be written, which may be inside the folder. */
export function folderSource(root: string, out: string): SiteSource {
  if (!statSync(root, { throwIfNoEntry: false })?.isDirectory())
    throw new InputError(`There is no folder at ${root}.`);
  if (resolve(root) === resolve(out))
    throw new InputError(`The site cannot be written into ${root} itself. Choose another --out.`);
  const notes: string[] = [];
  const files: FileSet = new Map();
  let bytes = 0;

  function add(path: string): void {
    const location = join(root, path);
    const status = lstatSync(location);
    if (status.isDirectory()) {
      if (!isSite(location) && resolve(location) !== resolve(out)) addFolder(`${path}/`);
    } else if (!status.isFile()) {
      notes.push(`${location} is left out, because it is a link or a device.`);
    } else if (PRIVATE_FILES.includes(basename(path))) {
      throw new InputError(
        `${location} is private, and a site is public. For an assignment, use: mcip assign DIR --site`,
      );
    } else if ((bytes += status.size) > MOST_MEGABYTES * 1e6 || files.size >= MOST_FILES) {
      throw new InputError(
        `${root} holds more than a site can: ${MOST_MEGABYTES} MB in ${MOST_FILES} files.`,
      );
    } else {
      const content = readFileSync(location);
      if (!holdsSolution(content)) files.set(path.normalize(), content);
      else notes.push(`${location} is left out, because it holds a solution or hidden tests.`);
    }
  }
  function addFolder(prefix: string): void {
    for (const name of readdirSync(join(root, prefix)).sort()) if (!OF_NO_USE.test(name)) add(prefix + name);
  }

  addFolder("");
  const assignment = join(root, ASSIGNMENT_FILE);
  const isHandout = existsSync(assignment) && String(files.get(ASSIGNMENT_FILE)).includes("mcip-assignment");
  return {
    title: isHandout ? readAssignment(assignment).title : basename(resolve(root)),
    files,
    root: resolve(root),
    notes,
  };
}

/** A mark has a line of its own, which may be in UTF-16, or within one of a notebook's JSON strings. */
function holdsSolution(content: Buffer): boolean {
  return SOLUTION_MARK.test(
    content
      .toString("latin1")
      .replace(/[\0\xfe\xff]|\xef\xbb\xbf/g, "")
      .replace(/\\[rn]|"/g, "\n"),
  );
}
