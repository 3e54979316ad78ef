import { InputError } from "../../core/errors";
import type { TextOrBytes } from "../../io/decode";
import type { Lms } from "../submission/lms-names";
import { studentsOf } from "../submission/sender-ids";
import { moodleRoster } from "./moodle-worksheet";
import { type Row, type SheetOptions, tablesIn } from "./sheet-rows";

export interface RosterStudent {
  readonly name: string;
  /** Canvas's user id or Moodle's participant number. */
  readonly lmsId?: string;
  /** Every id that the sheet has for this student: login, e-mail address, student number. */
  readonly ids: readonly string[];
  /** It matters only where work comes in under that name. */
  readonly group?: string;
  readonly cells: Row;
}

/** A class list: an LMS's export, or any sheet with a header. */
export interface Roster {
  readonly kind: Lms | "plain";
  readonly header: Row;
  /** Canvas's row of that name. */
  readonly pointsPossible?: Row;
  readonly students: readonly RosterStudent[];
}

const ID_HEADING =
  /\b(s|u|net|student|orgdefined)?id\b|identifier|mail|login|user|(student|matri[ck]\w*) ?(number|nummer|no\b)/i;
const GROUP_HEADING = /^(group|team)( ?name)?$/i;
const NOT_THE_STUDENTS = /group|team|assignment|repository|points|grade/i;
/** Blackboard heads a column of grades "Title [Total Pts: 10 Score] |1234". */
export const BLACKBOARD_COLUMN = /^(.*?)\s*\[[^[\]]*?(\d[\d.,]*)\s*([^[\]\d]*)\]\s*\|\d+$/;
const LINES_ABOVE_THE_HEADER = 5;

/** The first tab that holds a class list counts. */
export function readRoster(input: TextOrBytes, options?: SheetOptions): Roster {
  let firstFault: unknown;
  for (const table of tablesIn(input, options)) {
    const all = table.filter((row) => row.some(Boolean));
    // A title above the header mostly fills one cell only.
    const start = Math.max(
      0,
      all.findIndex((row) => row.filter(Boolean).length > 1),
    );
    for (let skipped = 0; skipped <= LINES_ABOVE_THE_HEADER; skipped++) {
      try {
        return rosterFrom(all.slice(start + skipped), skipped > 0);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        firstFault ??= error;
        if (!/^No column/.test(error.message)) break;
      }
    }
  }
  throw firstFault ?? new InputError("The workbook has no visible sheet.");
}

/** `table` begins with its header. Where that is in doubt, a row with an address or a number in it is none. */
export function rosterFrom(table: readonly Row[], inDoubt = false): Roster {
  const margin = Math.min(...table.map((row) => row.findIndex(Boolean)));
  const [header, ...rows] = table.map((row) => row.slice(margin));
  if (rows.length === 0) throw new InputError("A roster needs a header, and a row for each student.");
  if (inDoubt && header.some((cell) => /@|^\S*\d$/.test(cell)))
    throw new InputError("No column has a heading.");
  const padded = rows.map((row) => header.map((_, column) => row[column] ?? ""));
  const roster =
    canvasRoster(header, padded) ??
    blackboardRoster(header, padded) ??
    brightspaceRoster(header, padded) ??
    moodleRoster(header, padded) ??
    plainRoster(header, padded);
  // A student in two sections may be listed twice, and a row of sums is no student.
  const distinct = new Map(
    roster.students.map((student) => [[student.name, student.lmsId, ...student.ids].join("\n"), student]),
  );
  const students = [...distinct.values()].filter(({ name }) => !/^(|total|sum|average|mean)$/i.test(name));
  if (students.length === 0) throw new InputError("The roster lists no student.");
  return { ...roster, students };
}

/** Takes each student's group from a second list, such as Canvas's export of a group set. */
export function withGroups(roster: Roster | undefined, groups: Roster | undefined): Roster | undefined {
  if (!roster || !groups) return roster ?? groups;
  const groupOf = new Map<RosterStudent, string | undefined>();
  for (const { ids, name, group } of groups.students) {
    const found = [...ids, name]
      .map((each) => studentsOf({ name: each }, roster))
      .find(({ length }) => length === 1);
    if (found) groupOf.set(found[0], group);
  }
  return {
    ...roster,
    students: roster.students.map((student) => ({ ...student, group: groupOf.get(student) })),
  };
}

function canvasRoster(header: Row, rows: readonly Row[]): Roster | undefined {
  const labels = header.map((label) => label.toLowerCase());
  const [id, section] = [labels.indexOf("id"), labels.indexOf("section")];
  const names = ["student", "lastname", "firstname"]
    .map((label) => labels.indexOf(label))
    .filter((at) => at >= 0);
  const pointsPossible = rows.find((cells) => /^points possible$/i.test(cells[names[0]] ?? ""));
  // Any class list may have a Student, an ID and a Section. Only Canvas's has one of these as well.
  const isCanvas = pointsPossible !== undefined || labels.includes("sis login id");
  if (!isCanvas || names.length === 0 || id < 0 || section < 0) return undefined;
  const idColumns = ["sis login id", "sis user id", "id"].map((label) => labels.indexOf(label));
  const students = rows
    .filter((cells) => /\d/.test(cells[id]))
    .map((cells) => ({
      name: names.map((column) => cells[column]).join(", "),
      lmsId: wholeNumber(cells[id]),
      ids: idColumns.map((column) => cells[column]).filter(Boolean),
      cells,
    }));
  return { kind: "canvas", header, pointsPossible, students };
}

/** The Grade Center's download begins with family name, given name, login and student number, in any language. */
function blackboardRoster(header: Row, rows: readonly Row[]): Roster | undefined {
  const isEnglish = header.includes("Username") && header.includes("Availability");
  if (!isEnglish && !header.some((label) => BLACKBOARD_COLUMN.test(label))) return undefined;
  if (header.includes("Username")) return { ...plainRoster(header, rows), kind: "blackboard" };
  const students = rows.map((cells) => ({
    name: `${cells[0]}, ${cells[1]}`,
    ids: cells.slice(2, 4).filter(Boolean),
    cells,
  }));
  return { kind: "blackboard", header, students };
}

/** Brightspace puts a # in front of each id, to keep its zeros from a spreadsheet. */
function brightspaceRoster(header: Row, rows: readonly Row[]): Roster | undefined {
  if (!header.some((label) => /^end.of.line.indicator$/i.test(label))) return undefined;
  const students = plainRoster(header, rows).students.map((student) => ({
    ...student,
    name: student.name.replace(/^#/, ""),
    ids: student.ids.map((id) => id.replace(/^#/, "")).filter(Boolean),
  }));
  return { kind: "brightspace", header, students };
}

function plainRoster(header: Row, rows: readonly Row[]): Roster {
  const labels = header.map((label) => label.replace(/(?<=[a-z])(?=[A-Z])|_/g, " "));
  const personal = [...labels.keys()].filter(
    (at) => !NOT_THE_STUDENTS.test(labels[at]) && !BLACKBOARD_COLUMN.test(header[at]),
  );
  // The first id is the one that is shown, so addresses go last.
  const isAddress = (column: number): number => Number(/mail/i.test(header[column]));
  const idColumns = personal
    .filter((at) => ID_HEADING.test(labels[at]))
    .sort((a, b) => isAddress(a) - isAddress(b));
  const nameColumns = personal.filter((at) => !idColumns.includes(at) && /name|student/i.test(labels[at]));
  const group = labels.findIndex((label) => GROUP_HEADING.test(label));
  if (idColumns.length === 0) {
    throw new InputError(
      `No column is headed "id", "login" or "email"; the header has: ${header.join(", ")}. Give your LMS's export, or a sheet with the columns name and id.`,
    );
  }
  const students = rows.map((cells) => {
    const ids = idColumns.map((column) => cells[column]).filter(Boolean);
    const name =
      nameColumns
        .map((column) => cells[column])
        .join(" ")
        .trim() ||
      ids[0] ||
      "";
    return { name, ids, ...(cells[group] && { group: cells[group] }), cells };
  });
  return { kind: header.includes("github_username") ? "github" : "plain", header, students };
}

/** An id that a spreadsheet has formatted as a number, such as "1,204" or "1204.0". */
function wholeNumber(cell: string): string {
  return cell.replace(/[.,]0{1,2}$/, "").replace(/[,.'\s]/g, "");
}
