// Times `mcip grade` on a simulated class, from Canvas's zip to the last feedback page.
// Usage: npm run bench:grading [-- STUDENTS [FOLDER]]. A folder that is named is kept, to look at the results.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, loadavg, tmpdir } from "node:os";
import { join } from "node:path";
import { zipArchive } from "../../lib/course/assignment/archives";
import { type FileSet, readTree } from "../../lib/course/assignment/file-set";
import type { GradedSubmission } from "../../lib/course/gradebook/gradebook";
import { writeCsv } from "../../lib/io/csv";
import { parseNotebook } from "../../lib/notebook/format";
import { PACKAGE_ROOT } from "../../lib/package-root";
import { simulatedWork } from "./grading-class";

const TARGET_SECONDS_PER_STUDENT = 120 / 300;
const students = Number(process.argv[2] ?? 300);
const keptFolder: string | undefined = process.argv[3];
const folder = keptFolder ?? mkdtempSync(join(tmpdir(), "mcip-bench-"));

function mcip(...args: string[]): string {
  const { status, stdout } = spawnSync(
    process.execPath,
    [join(PACKAGE_ROOT, "dist", "cli", "main.js"), ...args],
    {
      cwd: folder,
      encoding: "utf8",
      maxBuffer: 2 ** 28,
      stdio: ["ignore", "pipe", "inherit"],
    },
  );
  if (status !== 0) throw new Error(`mcip ${args[0]} failed.`);
  return stdout;
}

function writeClass(): void {
  const handout = readTree(join(folder, "course", "handout", "notebooks"), (path) => path.endsWith(".ipynb"));
  const notebooks = new Map([...handout].map(([name, bytes]) => [name, parseNotebook(bytes)]));
  const download: FileSet = new Map();
  const roster = [["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "course (1)"]];
  for (let student = 1; student <= students; student++) {
    roster.push([`Student ${student}`, `${1000 + student}`, "", `s${student}`, "A", ""]);
    // Each student's notebooks go in a zip of their own, which also keeps this program's memory small.
    const work = zipArchive(simulatedWork(notebooks, `s${student}`));
    download.set(`student${student}_${1000 + student}_${5000 + student}_work.zip`, work);
  }
  writeFileSync(join(folder, "submissions.zip"), zipArchive(download));
  writeFileSync(join(folder, "roster.csv"), writeCsv(roster));
}

function tally(names: readonly string[]): string {
  return [...new Set(names)]
    .sort()
    .map((name) => `${name} ${names.filter((each) => each === name).length}`)
    .join(", ");
}

try {
  mkdirSync(folder, { recursive: true });
  mcip("assign", "course");
  writeClass();
  const start = performance.now();
  mcip("grade", "submissions.zip", "--assignment", "course", "--roster", "roster.csv");
  const seconds = (performance.now() - start) / 1000;

  const book = readFileSync(join(folder, "course", "results", "gradebook.json"), "utf8");
  const submissions: GradedSubmission[] = JSON.parse(book).submissions;
  const grades = submissions.flatMap(({ exercises }) => exercises);
  const megabytes = statSync(join(folder, "submissions.zip")).size / 2 ** 20;
  console.log(
    `${submissions.length} submissions of ${submissions[0].exercises.length} exercises, ${megabytes.toFixed(0)} MB zipped`,
  );
  console.log(`Answers: ${tally(grades.map(({ status }) => status))}`);
  console.log(
    `First failures: ${tally(grades.flatMap(({ checks }) => checks.find(({ failure }) => failure)?.failure?.cause ?? []))}`,
  );
  console.log(`Submissions with a note: ${submissions.filter(({ notes }) => notes.length > 0).length}`);
  console.log(
    `${availableParallelism()} cores of ${cpus()[0].model}, load ${loadavg()[1].toFixed(1)}, Node ${process.version}`,
  );
  console.log(
    `${seconds.toFixed(0)} s, against a target of ${TARGET_SECONDS_PER_STUDENT * students} s on 2 cores`,
  );
} finally {
  if (!keptFolder) rmSync(folder, { recursive: true, force: true });
}
