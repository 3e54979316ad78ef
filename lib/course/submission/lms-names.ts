// The names that Canvas (lib/content_zipper.rb) and Moodle (mod/assign/classes/downloader.php) give to downloads.

export type Lms = "canvas" | "moodle";

export interface LmsName {
  readonly lms: Lms;
  /** Canvas's user id, or Moodle's participant number. Unlike a name, it belongs to one student only. */
  readonly id: string;
  readonly name: string;
  readonly late: boolean;
  /** Grows with the time of the upload. Only Canvas tells it. */
  readonly upload: number;
  /** The path as the student had it. */
  readonly path: string;
}

/**
 * `<name>[_LATE]_<user>_<attachment>_<file>`; anonymous grading has no name, and `anon_<code>` for the user.
 * Attachments are numbered across a whole institution, so a short number is a student's own "hw_1_2_final.ts".
 */
const CANVAS =
  /^(?:([^\p{Lu}\P{ID_Continue}]+?)_)??(LATE_)?(\d+|anon_[a-zA-Z0-9]{5})_(?:([1-9]\d{2,})_(.+)|((?:text|link)\.html))$/u;
/** `<name>_<participant>_assignsubmission_<plugin>`, as a folder or in front of the file's own name. */
const MOODLE = /^(.*)_(\d+)_assignsubmission_[a-z]+(?:_(.*))?$/;

/** Who a downloaded file is from, or undefined if its path is not one that Canvas or Moodle writes. */
export function parseLmsName(path: string): LmsName | undefined {
  const names = path.split("/");
  for (const [depth, name] of names.entries()) {
    const moodle = MOODLE.exec(name);
    if (!moodle) continue;
    const rest = [moodle[3], ...names.slice(depth + 1)].filter(Boolean).join("/");
    return { lms: "moodle", id: moodle[2], name: moodle[1], late: false, upload: 0, path: rest || name };
  }
  // Canvas's download is flat, but the teacher may have unpacked it into a folder, and students' zips too.
  for (const [depth, name] of names.slice(0, 2).entries()) {
    const canvas = CANVAS.exec(name);
    if (!canvas) continue;
    const [, student, late, id, upload, file, typed] = canvas;
    // Without a name, digits are more likely a student's own "03_04_answers.ipynb".
    if (student === undefined ? !id.startsWith("anon_") : !/\p{L}/u.test(student)) continue;
    const rest = [file ?? typed, ...names.slice(depth + 1)].join("/");
    return { lms: "canvas", id, name: student ?? id, late: !!late, upload: Number(upload ?? 0), path: rest };
  }
  return undefined;
}
