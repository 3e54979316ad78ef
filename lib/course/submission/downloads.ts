import { withReceipts } from "./blackboard";
import type { SubmittedFile } from "./files";
import { type LmsName, parseLmsName } from "./lms-names";
import { type Submission, byName } from "./sender";

export interface Upload extends LmsName {
  readonly file: SubmittedFile;
}

/** Splits the files of LMS downloads by student. */
export async function byLmsStudent(
  files: readonly SubmittedFile[],
  isKnownId: (id: string) => boolean,
): Promise<Submission[]> {
  const named = files.map((file) => ({ file, ...parseLmsName(file.path)! }));
  const uploads = [
    ...named.filter(({ lms }) => lms !== "blackboard"),
    ...(await withReceipts(
      named.filter(({ lms }) => lms === "blackboard"),
      isKnownId,
    )),
  ];
  const students = new Map<string, Upload[]>();
  for (const upload of uploads.sort((a, b) => b.upload - a.upload)) {
    const key = `${upload.lms}:${upload.id}`;
    if (!students.has(key)) students.set(key, []);
    students.get(key)!.push(upload);
  }
  return [...students].map(([key, own]) => submissionOf(key, own)).sort(byName);
}

function submissionOf(key: string, uploads: readonly Upload[]): Submission {
  const [{ name, lms, id, late, submittedAt, returnAs }] = uploads;
  // Version 0.1 took each of Brightspace's folders for a student.
  const folders = lms === "brightspace" ? uploads.map((each) => each.returnAs!.split("/")[0]) : [];
  return {
    key,
    name,
    lms,
    lmsId: id,
    late,
    submittedAt,
    returnAs,
    ...(folders.length > 0 && { formerKeys: [...new Set(folders)].map((folder) => `file:${folder}`) }),
    files: uploads.flatMap(({ file, path }) => (path === "" ? [] : { ...file, path })),
  };
}
