import { readFileSync } from "node:fs";
import { InputError } from "../../core/errors";
import { readCsv } from "../../io/csv";
import { decodeText } from "../../io/decode";
import { namingFile } from "../../io/place";
import type { Lms } from "../submission/lms-names";
import { sheetNumber } from "./sheet-number";

type Row = readonly string[];

export interface RosterStudent {
  readonly name: string;
  /** Canvas's user id or Moodle's participant number. */
  readonly lmsId?: string;
  /** Every id that the sheet has for this student: login, e-mail address, student number. */
  readonly ids: readonly string[];
  readonly cells: Row;
}

/** A class list: Canvas's gradebook export, Moodle's grading worksheet, or any sheet with a header. */
export interface Roster {
  readonly kind: Lms | "plain";
  readonly header: Row;
  /** Canvas's row of that name. */
  readonly pointsPossible?: Row;
  readonly students: readonly RosterStudent[];
}

/** "Participant 17", in any language. */
const PARTICIPANT = /^\p{L}[^\d@]*?(\d+)$/u;
const ID_HEADING = /\b(s|u|net|student)?id\b|mail|login|user|(student|matric\w*) ?(number|no\b)/i;

export function loadRoster(path: string): Roster {
  const bytes = readFileSync(path);
  return namingFile(path, () => readRoster(bytes));
}

export function readRoster(input: string | Uint8Array): Roster {
  const all = readCsv(decodeText(input)).map(({ cells }) => cells);
  // A title above the header fills one cell only.
  const start = Math.max(
    0,
    all.findIndex((row) => row.filter(Boolean).length > 1),
  );
  const margin = Math.min(...all.slice(start).map((row) => row.findIndex(Boolean)));
  const [header, ...rows] = all.slice(start).map((row) => row.slice(margin));
  if (rows.length === 0) throw new InputError("A roster needs a header, and a row for each student.");
  const padded = rows.map((row) => header.map((_, column) => row[column] ?? ""));
  return canvasRoster(header, padded) ?? moodleRoster(header, padded) ?? plainRoster(header, padded);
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

/** Moodle translates its labels, so the worksheet is known by its shape. */
function moodleRoster(header: Row, all: readonly Row[]): Roster | undefined {
  const rows = all.filter((cells) => PARTICIPANT.test(cells[0]));
  const maximum = moodleMaximumColumn(header, rows);
  if (rows.length < all.length / 2 || maximum < 0) {
    if (!/grade can be changed/i.test(header.join())) return undefined;
    throw new InputError(
      'This Moodle worksheet lacks its "Identifier" first or one "Maximum grade" for all. Download it again, with the grade type set to points, not a scale.',
    );
  }
  // Name, identity fields, status, grade, maximum. Blind marking leaves out the first two.
  const status = maximum - 2;
  const students = rows.map((cells) => ({
    name: status > 1 ? cells[1] : cells[0],
    lmsId: PARTICIPANT.exec(cells[0])![1],
    ids: cells.slice(2, status).filter((cell) => /^\S+$/.test(cell)),
    cells,
  }));
  return { kind: "moodle", header, students };
}

/** "Maximum grade" holds the same number in every row. The grade is just before it, and words come after it. */
export function moodleMaximumColumn(header: Row, rows: readonly Row[]): number {
  return header.findLastIndex(
    (_, column) =>
      column >= 3 &&
      column < header.length - 2 &&
      rows.every(
        (cells) =>
          sheetNumber(cells[column])! > 0 && sheetNumber(cells[column]) === sheetNumber(rows[0][column]),
      ) &&
      rows.every((cells) => /\p{L}/u.test(cells[column + 1])),
  );
}

function plainRoster(header: Row, rows: readonly Row[]): Roster {
  const isId = (label: string): boolean => ID_HEADING.test(label.replace(/(?<=[a-z])(?=[A-Z])|_/g, " "));
  // The first id is the one that is shown, so addresses go last.
  const isAddress = (column: number): number => Number(/mail/i.test(header[column]));
  const idColumns = [...header.keys()]
    .filter((column) => isId(header[column]))
    .sort((a, b) => isAddress(a) - isAddress(b));
  const nameColumns = [...header.keys()].filter(
    (at) => !isId(header[at]) && /name|student/i.test(header[at]),
  );
  if (idColumns.length === 0) {
    throw new InputError(
      `No column is headed "id", "login" or "email"; the header has: ${header.join(", ")}. Give Canvas's gradebook export, Moodle's grading worksheet, or a sheet with the columns name and id.`,
    );
  }
  const students = rows.map((cells) => {
    const ids = idColumns.map((column) => cells[column]).filter(Boolean);
    return { name: nameColumns.map((column) => cells[column]).join(" ") || ids[0] || "", ids, cells };
  });
  return { kind: "plain", header, students };
}

/** An id that a spreadsheet has formatted as a number, such as "1,204" or "1204.0". */
function wholeNumber(cell: string): string {
  return cell.replace(/[.,]0{1,2}$/, "").replace(/[,.'\s]/g, "");
}
