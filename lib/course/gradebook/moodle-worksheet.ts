// Moodle translates the labels of its grading worksheet, so the columns are known by their order and their content.
// The order is that of mod/assign/gradingtable.php: identifier, name, identity fields, status, group, marker, grade,
// maximum, workflow state, "can be changed", time of submission, online text, time of grading, feedback.
import { InputError } from "../../core/errors";
import type { Roster, RosterStudent } from "./roster";
import { sheetNumber } from "./sheet-number";
import type { Row } from "./sheet-rows";

/** "Participant 17", in any language. */
const PARTICIPANT = /^\p{L}[^\d@]*?(\d+)$/u;
const STATUS = /^(status|statut|estado?|estat|stato|stav|tila|durum|состояние|статус|状态|ステータス|상태)$/i;
const GROUP = /^(group|gruppe|groupe|grup+[oa]?|groep|skupina|ryhmä|группа|小组|グループ)$/i;
const NO =
  /^(no|non|nein|nee|nej|nei|não|nie|ne|nem|nu|ei|hayır|không|όχι|нет|ні|否|いいえ|아니[오요]|لا|לא)$/i;
const TIME = /^(-|(?=.*\d{4})(?=.*\d[:.h]\d\d).{8,70})$/;
const DAYS =
  /(\d+)\s*(?:days?|tage?|jours?|d[ií][ae]s?|giorn[oi]|dag(?:en|ar|er|e)?|dn[ií]|dzień|gün|ngày|д[ен]\p{L}+|天|日|일)(?![a-z])(.*)/iu;
const LESS_THAN_A_DAY =
  /\d\s*(?:h|st|u[ur]|or[ae]|tim|saa|godz|gi[ờâ]|ph|min|se[ckg]|час|мин|сек|小|時|分|秒|시|분)/iu;

export function moodleRoster(header: Row, all: readonly Row[]): Roster | undefined {
  const rows = all.filter((cells) => PARTICIPANT.test(cells[0]));
  const { maximum, status, group } = moodleColumns(header, rows);
  if (rows.length < all.length / 2 || maximum < 0) {
    if (!/grade can be changed/i.test(header.join())) return undefined;
    throw new InputError(
      'This Moodle worksheet lacks its "Identifier" first or one "Maximum grade" for all. Download it again, with the grade type set to points, not a scale.',
    );
  }
  // Blind marking leaves out the name and the identity fields.
  const students = rows.map((cells) => ({
    name: status > 1 ? cells[1] : cells[0],
    lmsId: PARTICIPANT.exec(cells[0])![1],
    ids: cells.slice(2, status).filter((cell) => /^\S+$/.test(cell)),
    ...(cells[group] && { group: cells[group] }),
    cells,
  }));
  return { kind: "moodle", header, students };
}

export interface MoodleColumns {
  readonly status: number;
  readonly group: number;
  /** The grade is just before it. */
  readonly maximum: number;
  readonly canBeChanged: number;
  /** This column and the later ones hold the teacher's comments. */
  readonly feedback: number;
}

export function moodleColumns(header: Row, rows: readonly Row[]): MoodleColumns {
  const everyCell = (column: number, fits: (cell: string) => boolean): boolean =>
    rows.every((cells) => fits(cells[column]));
  // "Maximum grade" holds the same number in every row, and words come after it.
  const maximum = header.findLastIndex(
    (_, column) =>
      column >= 3 &&
      column < header.length - 2 &&
      everyCell(
        column,
        (cell) => sheetNumber(cell)! > 0 && sheetNumber(cell) === sheetNumber(rows[0][column]),
      ) &&
      everyCell(column + 1, (cell) => /\p{L}/u.test(cell)),
  );
  const times = [...header.keys()].filter(
    (column) => column > maximum && everyCell(column, (cell) => TIME.test(cell)),
  );
  const group = header.findIndex((label) => GROUP.test(label));
  const labelled = header.findIndex((label) => STATUS.test(label));
  return {
    status: labelled > 0 ? labelled : group > 0 ? group - 1 : maximum - 2,
    group,
    maximum,
    canBeChanged: (times[0] ?? maximum + 2) - 1,
    feedback: (times.at(-1) ?? header.length) + 1,
  };
}

export function isLocked({ cells }: RosterStudent, { canBeChanged }: MoodleColumns): boolean {
  return NO.test(cells[canBeChanged]);
}

/**
 * Reads a status such as "Submitted for grading - 2 days 3 hours late - Graded", which already allows for extensions.
 * Gives the days begun, or "unknown" for a delay whose units are in a language that is not known here.
 */
export function daysLateIn({ cells }: RosterStudent, { status }: MoodleColumns): number | "unknown" {
  const delay = cells[status]
    .split(" - ")
    .find((part, at) => at > 0 && /\d/.test(part) && !/\d{4}/.test(part));
  if (delay === undefined) return 0;
  const [, days, rest] = DAYS.exec(delay) ?? [];
  if (days !== undefined) return Number(days) + (/\d/.test(rest) ? 1 : 0);
  return LESS_THAN_A_DAY.test(/\d\D*/.exec(delay.replace(/\d+/, "0"))![0]) ? 1 : "unknown";
}
