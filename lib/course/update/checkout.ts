// In a git checkout the reader writes in files that git tracks, so a pull would abort or leave conflict marks.
// Their versions are taken out of git's way, and merged by cell afterwards.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../core/errors";
import type { FileSet } from "../assignment/file-set";
import { backUp, isCourseFile, readCourseFiles, writeFiles } from "./course-folder";

/** The reader's versions of the files that they changed. The checkout now has the kit's in their place. */
export interface SetAside {
  readonly mine: FileSet;
  readonly backup?: string;
  /** What the reader has to do next. */
  readonly advice: readonly string[];
}

export function isCheckout(root: string): boolean {
  const manifest = join(root, "package.json");
  return (
    [join(root, ".git"), manifest].every(existsSync) &&
    /"name":\s*"mcip-kit"/.test(readFileSync(manifest, "utf8"))
  );
}

function git(root: string, ...args: string[]): Buffer {
  const { error, status, stdout, stderr } = spawnSync("git", ["--literal-pathspecs", ...args], {
    cwd: root,
    maxBuffer: 2 ** 30,
  });
  if (error) throw new InputError(`${root} is a git checkout, but git could not be run: ${error.message}`);
  if (status !== 0) throw new InputError(`git ${args[0]} failed:\n${String(stderr).trim()}`);
  return stdout;
}

function commitOf(root: string, name: string): string | undefined {
  try {
    return String(git(root, "rev-parse", "--verify", "--quiet", name)).trim();
  } catch {
    return undefined;
  }
}

function listed(root: string, command: string, ...args: string[]): string[] {
  return String(git(root, command, "-z", "--name-only", ...args))
    .split("\0")
    .filter(Boolean);
}

function changedBetween(root: string, ...commits: string[]): string[] {
  return listed(root, "diff", "--no-renames", "--diff-filter=M", ...commits, "--").filter(isCourseFile);
}

/** The kit's own versions of the files that the reader has changed. */
export function committedVersions(root: string): FileSet {
  return new Map(changedBetween(root, "HEAD").map((path) => [path, git(root, "show", `HEAD:${path}`)]));
}

export function hasUpstream(root: string): boolean {
  return commitOf(root, "@{upstream}") !== undefined;
}

function conflictsIn(root: string): string[] {
  return listed(root, "diff", "--diff-filter=U").filter(isCourseFile);
}

export function hasConflicts(root: string): boolean {
  return conflictsIn(root).length > 0;
}

/** Pulls with the reader's files out of the way. If that fails, they are put back as they were. Undefined if nothing is new. */
export function pull(root: string): SetAside | undefined {
  // The slow step, which may ask for a password or be interrupted, comes before any file is touched.
  git(root, "fetch", "--quiet");
  const upstream = commitOf(root, "@{upstream}")!;
  const shared = String(git(root, "merge-base", "HEAD", upstream)).trim();
  if (shared === upstream) return undefined;
  if (shared !== commitOf(root, "HEAD")) {
    throw new InputError(
      "This checkout has commits of your own. Commit your work, run git pull --no-rebase, and then run this again: it settles the conflicts in the notebooks.",
    );
  }
  const changed = changedBetween(root, "HEAD");
  const mine = readCourseFiles(root, (path) => changed.includes(path));
  const backup = backUp(root, mine);
  try {
    if (mine.size > 0) git(root, "checkout", "HEAD", "--", ...mine.keys());
    git(root, "merge", "--ff-only", "--quiet", upstream);
  } catch (error) {
    writeFiles(root, mine);
    throw error;
  }
  return { mine, backup, advice: ["The kit's code was pulled too. Build it with: npm install"] };
}

/** After a pull that left conflicts: the reader's work is whole in the stash, or in their own last commit. */
export function undoConflicts(root: string): SetAside {
  const isMerge = commitOf(root, "MERGE_HEAD") !== undefined;
  const [own, kits] = isMerge ? ["HEAD", "MERGE_HEAD"] : ["refs/stash", "HEAD"];
  if (commitOf(root, "REBASE_HEAD") || !commitOf(root, own)) {
    throw new InputError(
      "Git has left conflicts that mcip cannot trace. Abort what caused them, run git pull --no-rebase --autostash, and then run this again.",
    );
  }
  const start = String(git(root, "merge-base", own, kits)).trim();
  const mine: FileSet = new Map(
    changedBetween(root, start, own).map((path) => [path, git(root, "show", `${own}:${path}`)]),
  );
  // Git may have taken a retired exercise's file for a renamed one, and merged the answer into its successor's.
  const merged = listed(root, "diff", "--no-renames", kits, "--", "exercises");
  const touched = [...new Set([...mine.keys(), ...conflictsIn(root), ...merged])];
  const asLeft = [...readCourseFiles(root, (path) => touched.includes(path))];
  const backup = backUp(
    root,
    new Map([...mine, ...asLeft.map(([path, bytes]) => [`as-git-left-it/${path}`, bytes] as const)]),
  );
  const inKit = listed(root, "ls-tree", "-r", kits);
  const inOwn = listed(root, "ls-tree", "-r", own);
  for (const path of touched) {
    if (inKit.includes(path)) {
      git(root, "checkout", kits, "--", path);
    } else if (mine.has(path) || !inOwn.includes(path)) {
      git(root, "rm", "--cached", "--force", "--quiet", "--ignore-unmatch", "--", path);
      if (mine.has(path)) rmSync(join(root, path), { force: true });
    }
  }
  const advice = isMerge
    ? "Finish the merge with: git add notebooks exercises && git commit"
    : "Git still has your old files in its stash. Once you have looked, clear it with: git stash drop";
  return { mine, backup, advice: [advice] };
}
