import { InputError, describeValue } from "../../core/errors";
import type { Sender } from "../submission/sender";
import { daysLateIn, moodleColumns } from "./moodle-worksheet";
import type { Roster, RosterStudent } from "./roster";

export interface LatePolicy {
  /** The share of the assignment's points that late work loses. */
  readonly percent?: number;
  /** Whether it is lost for each day begun. */
  readonly perDay?: boolean;
  /** For an LMS that tells the time of an upload, and not whether it was late. */
  readonly due?: string;
}

/** The days begun since the deadline, 0 for work on time. Canvas says that work is late, but not by how much. */
export type DaysLate = number | "unknown";

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;

/** The remembered policy, changed by whichever of the two options is given. */
export function updatedPolicy(earlier: LatePolicy = {}, penalty?: string, due?: string): LatePolicy {
  if (due !== undefined && due !== "none" && Number.isNaN(deadline(due))) {
    throw new InputError(
      `--due is ${describeValue(due)}, but it must be a time such as "2026-03-02 23:59", or none.`,
    );
  }
  const policy = { ...earlier, ...(due !== undefined && { due: due === "none" ? undefined : due }) };
  if (penalty === undefined) return policy;
  const [, percent, perDay] =
    /^(\d+(?:\.\d+)?) ?%( ?(?:\/|per |a ) ?day)?$/i.exec(penalty === "none" ? "0%" : penalty) ?? [];
  if (!(Number(percent) <= 100)) {
    throw new InputError(
      `--late-penalty is ${describeValue(penalty)}, but it must be like 20% or 10%/day, or none.`,
    );
  }
  return { ...policy, percent: Number(percent), perDay: perDay !== undefined };
}

/** The first moment that is late: the end of the minute, or of the day if no time is given. */
function deadline(due: string): number {
  const [, day, time = "23:59", zone = ""] =
    /^(\d{4}-\d\d-\d\d)(?:[ T](\d\d:\d\d)(?::\d\d)? ?(Z|[+-]\d\d:\d\d)?)?$/.exec(due) ?? [];
  const exists = !Number.isNaN(Date.parse(day)) && new Date(day).toISOString().startsWith(day);
  return exists ? Date.parse(`${day}T${time}${zone}`) + MINUTE : NaN;
}

/** Makes the judge of lateness for one class. It gives undefined where nothing tells. */
export function latenessJudge(
  roster: Roster | undefined,
  { due }: LatePolicy = {},
): (sender: Sender, student?: RosterStudent) => DaysLate | undefined {
  const moodle =
    roster?.kind === "moodle" &&
    moodleColumns(
      roster.header,
      roster.students.map(({ cells }) => cells),
    );
  const pushed = roster?.header.indexOf("submission_timestamp") ?? -1;
  return ({ lms, late, submittedAt }, student) => {
    if (lms === "canvas") return late ? "unknown" : 0;
    if (lms === "moodle") return moodle && student ? daysLateIn(student, moodle) : undefined;
    const delay = Date.parse(submittedAt ?? student?.cells[pushed] ?? "") - deadline(due ?? "");
    return Number.isNaN(delay) ? undefined : Math.max(0, Math.floor(delay / DAY) + 1);
  };
}

/** A share of the assignment's points, from 0 to 1. A delay of unknown length counts as one day. */
export function penaltyShare(days: DaysLate | undefined, { percent = 0, perDay }: LatePolicy = {}): number {
  if (!days) return 0;
  return Math.min(1, (percent / 100) * (perDay && days !== "unknown" ? days : 1));
}

export function latenessText(days: DaysLate | undefined): string {
  if (!days) return "";
  return days === "unknown" ? "late" : `${days} ${days === 1 ? "day" : "days"} late`;
}
