import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { InputError } from "../../core/errors";
import { PACKAGE_ROOT } from "../../package-root";
import type { FileSet } from "../assignment/file-set";
import { knownExercises } from "../exercise/load";
import { isCurrent } from "../exercise/retired";
import { stubFile } from "../exercise/stub-file";
import { ASSIGNMENT_FILE, findAssignment } from "../student/assignment";
import {
  type SetAside,
  committedVersions,
  hasConflicts,
  hasUpstream,
  isCheckout,
  pull,
  undoConflicts,
} from "./checkout";
import { applyUpdates, backUp, readCourseFiles, writeFiles } from "./course-folder";
import { type FileUpdate, planUpdate } from "./plan";

export interface Updated {
  readonly updates: readonly FileUpdate[];
  /** The folder with the files as they were, if any was replaced. */
  readonly backup?: string;
  readonly advice: readonly string[];
}

/** Brings a folder from `mcip init`, or a checkout of the kit, up to date, and keeps the reader's work. */
export function updateFolder(folder: string): Updated {
  const root = rootOf(folder);
  if (!isCheckout(root)) return updatedTo(root, filesOfThisKit());
  const follows = hasUpstream(root);
  const setAside = hasConflicts(root) ? undoConflicts(root) : follows ? pull(root) : undefined;
  if (setAside) return mergedBack(root, setAside);
  if (follows) return updatedTo(root, committedVersions(root));
  const fresh = root === realpathSync(PACKAGE_ROOT) ? committedVersions(root) : filesOfThisKit();
  return updatedTo(root, fresh, ["This checkout follows no remote branch, so nothing was pulled."]);
}

function rootOf(folder: string): string {
  const given = resolve(folder);
  const root =
    ["notebooks", "exercises"].includes(basename(given)) && !existsSync(join(given, "notebooks"))
      ? dirname(given)
      : given;
  if (findAssignment(given)) {
    throw new InputError(
      `${folder} is a hand-out (it has an ${ASSIGNMENT_FILE}), and must stay as your teacher set it. For the whole course: mcip init DIR`,
    );
  }
  if (!existsSync(join(root, "notebooks"))) {
    throw new InputError(
      `${folder} has no folder "notebooks". Name the folder that mcip init made, or a checkout of the kit.`,
    );
  }
  return realpathSync(root);
}

function filesOfThisKit(): FileSet {
  const files = readCourseFiles(PACKAGE_ROOT);
  if (files.size > 0) return files;
  throw new InputError("This copy of the kit came with a hand-out, and has no notebooks to update from.");
}

function updatedTo(root: string, fresh: FileSet, advice: readonly string[] = []): Updated {
  // The reader's own data may be large, and is none of the update's business.
  const retired = knownExercises().filter((exercise) => !isCurrent(exercise));
  const oldStubs = retired.map((exercise) => `exercises/${stubFile(exercise).name}`);
  const mine = readCourseFiles(root, (path) => fresh.has(path) || oldStubs.includes(path));
  const updates = planUpdate(mine, fresh);
  const replaced = updates.filter(({ action }) => action === "updated" || action === "removed");
  const backup = backUp(root, new Map(replaced.map(({ path }) => [path, mine.get(path)!])));
  applyUpdates(root, updates);
  return { updates, backup, advice };
}

function mergedBack(root: string, { mine, backup, advice }: SetAside): Updated {
  const fresh = readCourseFiles(root, (path) => mine.has(path));
  // Whatever the plan leaves alone stays as the reader had it.
  writeFiles(root, mine);
  const updates = planUpdate(mine, fresh);
  applyUpdates(root, updates);
  return { updates, backup, advice };
}
