// The students' PDFs and pictures. A class's photographs would not fit in memory, so each is put by as it is found,
// under a name made from its content, which can overwrite nothing.
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { writeFileAtomically } from "../../io/atomic-write";
import { type Exhibit, type GradedSubmission, exhibitsOf } from "./gradebook";

export const ATTACHMENTS = "attachments";
const OUR_NAME = /^[0-9a-f]{12}\.[a-z]+$/;

/** Moves the files' contents out of a submission: into the results folder, if there is one. */
export function withAttachmentsPutBy(submission: GradedSubmission, results?: string): GradedSubmission {
  function putBy({ bytes, ...exhibit }: Exhibit): Exhibit {
    if (bytes && results !== undefined && !existsSync(join(results, ATTACHMENTS, exhibit.file!))) {
      mkdirSync(join(results, ATTACHMENTS), { recursive: true });
      writeFileAtomically(join(results, ATTACHMENTS, exhibit.file!), bytes);
    }
    return exhibit;
  }
  const exercises = submission.exercises.map((grade) => ({
    ...grade,
    attached: grade.attached?.map(putBy),
    unplaced: grade.unplaced?.map(putBy),
  }));
  return { ...submission, exercises };
}

/** Undefined if the file is missing or larger than that. */
export function readAttachment(results: string, file: string, mostBytes: number): Buffer | undefined {
  const path = join(results, ATTACHMENTS, file);
  return (statSync(path, { throwIfNoEntry: false })?.size ?? Infinity) <= mostBytes
    ? readFileSync(path)
    : undefined;
}

export function removeUnusedAttachments(results: string, submissions: readonly GradedSubmission[]): void {
  const folder = join(results, ATTACHMENTS);
  const used = new Set(
    submissions.flatMap(({ exercises }) => exercises.flatMap(exhibitsOf)).map(({ file }) => file),
  );
  for (const name of existsSync(folder) ? readdirSync(folder) : []) {
    if (OUR_NAME.test(name) && !used.has(name)) rmSync(join(folder, name));
  }
}
