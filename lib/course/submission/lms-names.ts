// The names that each LMS gives to the files of a download. Canvas's are from lib/content_zipper.rb, and Moodle's from
// mod/assign/classes/downloader.php. Blackboard and Brightspace publish no source.

export type Lms = "canvas" | "moodle" | "blackboard" | "brightspace" | "github";

export interface LmsName {
  readonly lms: Lms;
  /** The LMS's number for the sender, which no namesake shares. For Blackboard, `<assignment>_<login>`. */
  readonly id: string;
  readonly name: string;
  readonly late: boolean;
  /** Grows with the time of the upload. Moodle does not tell it. */
  readonly upload: number;
  /** As the LMS's clock showed it: 2026-03-02T14:05:00. */
  readonly submittedAt?: string;
  /** The path as the student had it. Blackboard's receipt has none. */
  readonly path: string;
  /** The name under which the LMS takes a page of feedback back. */
  readonly returnAs?: string;
}

/**
 * `<name>[_LATE]_<user>_<attachment>_<file>`; anonymous grading has no name, and `anon_<code>` for the user.
 * Attachments are numbered across a whole institution, so a short number is a student's own "hw_1_2_final.ts".
 */
const CANVAS =
  /^(?:([^\p{Lu}\P{ID_Continue}]+?)_)??(LATE_)?(\d+|anon_[a-zA-Z0-9]{5})_(?:([1-9]\d{2,})_(.+)|((?:text|link)\.html))$/u;
/** `<name>_<participant>_assignsubmission_<plugin>`, as a folder or in front of the file's own name. */
const MOODLE = /^(.*)_(\d+)_assignsubmission_[a-z]+(?:_(.*))?$/;
/** `<assignment>_<login>_attempt_<time>_<file>`, beside a receipt `<assignment>_<login>_attempt_<time>.txt`. */
const BLACKBOARD =
  /^(.+_.+?)_(?:attempt|poging|versuch|intento|tentativ[aeo]|försök|forsøg|尝试)_(\d{4}-\d\d-\d\d)-(\d\d-\d\d-\d\d)(?:\.txt|_(.+))$/i;
/** `<user>-<assignment> - <name> - <time>`, as a folder or in front of ` - <file>`. */
const BRIGHTSPACE = /^((\d+)-\d+ - (.+?) - ((?:(?! - ).)*\b20\d\d\b(?:(?! - ).)*))(?: - (.+))?$/;
const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");

/** Reads one name of a path. `below` is the rest of the path. */
type NameReader = (name: string, below: readonly string[], depth: number) => LmsName | undefined;

/** Who a downloaded file is from, or undefined if its path is not one that an LMS writes. */
export function parseLmsName(path: string): LmsName | undefined {
  const names = path.split("/");
  for (const read of [moodleName, brightspaceName, blackboardName, canvasName]) {
    for (const [depth, name] of names.entries()) {
      const found = read(name, names.slice(depth + 1), depth);
      if (found) return found;
    }
  }
  return undefined;
}

/** Moodle's importer splits the name at underscores, and before 4.1 wanted one at its end. */
export function moodleReturnName(name: string, participant: string): string {
  return `${name.replace(/[_/\\]/g, " ")}_${participant}_assignsubmission_file_/feedback.html`;
}

const joined = (first: string | undefined, below: readonly string[]): string =>
  [first, ...below].filter(Boolean).join("/");

const moodleName: NameReader = (text, below) => {
  const [, name, id, file] = MOODLE.exec(text) ?? [];
  if (id === undefined) return undefined;
  return { lms: "moodle", id, name, late: false, upload: 0, path: joined(file, below) || text };
};

const canvasName: NameReader = (text, below, depth) => {
  // The download is flat, but the teacher may have unpacked it into a folder, and students' zips too.
  const [, student, late, id, upload, file, typed] = (depth < 2 && CANVAS.exec(text)) || [];
  if (id === undefined) return undefined;
  // Without a name, digits are more likely a student's own "03_04_answers.ipynb".
  if (student === undefined ? !id.startsWith("anon_") : !/\p{L}/u.test(student)) return undefined;
  return {
    lms: "canvas",
    id,
    name: student ?? id,
    late: !!late,
    upload: Number(upload ?? 0),
    path: joined(file ?? typed, below),
    // Canvas goes by the first two numbers, of which the second must be that of the student's own file.
    returnAs: upload && `${student ? student.replaceAll("_", "") + "_" : ""}${id}_${upload}_feedback.html`,
  };
};

const blackboardName: NameReader = (text, below, depth) => {
  const [, id, day, time, file] = (depth < 2 && BLACKBOARD.exec(text)) || [];
  if (id === undefined) return undefined;
  const submittedAt = `${day}T${time.replaceAll("-", ":")}`;
  const upload = Date.parse(submittedAt) || 0;
  return { lms: "blackboard", id, name: id, late: false, upload, submittedAt, path: joined(file, below) };
};

const brightspaceName: NameReader = (text, below) => {
  const [, folder, id, name, time, file] = BRIGHTSPACE.exec(text) ?? [];
  if (id === undefined) return undefined;
  const submittedAt = brightspaceTime(time);
  return {
    lms: "brightspace",
    id,
    name: name.trim(),
    late: false,
    upload: Date.parse(submittedAt ?? "") || 0,
    submittedAt,
    path: joined(file, below) || text,
    returnAs: file === undefined ? `${folder}/feedback.html` : `${folder} - feedback.html`,
  };
};

/** "Mar 2, 2026 105 PM" or "2 March 2026 1305". A month in another language may not be recognised. */
function brightspaceTime(text: string): string | undefined {
  const [, date, year, hour, minute, half] =
    /^(.*?)(20\d\d),?\s+(\d\d?)[:_ ]?(\d\d)\s*(?:([ap])\.?m\b)?/i.exec(text) ?? [];
  const month = MONTHS.indexOf(/[a-z]{3}/.exec(date?.toLowerCase() ?? "")?.[0] ?? "") + 1;
  const day = /\d+/.exec(date ?? "")?.[0];
  if (month === 0 || day === undefined) return undefined;
  const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : hour;
  const padded = (value: string | number): string => String(value).padStart(2, "0");
  return `${year}-${padded(month)}-${padded(day)}T${padded(hours)}:${minute}:00`;
}
