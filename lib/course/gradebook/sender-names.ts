import type { Sender } from "../submission/sender";
import { studentsOf } from "../submission/sender-ids";
import type { GradedSubmission } from "./gradebook";
import type { Roster } from "./roster";

/** A name that keeps namesakes apart, in the roster's spelling. */
export function nameAndNumber(sender: Sender, roster?: Roster): string {
  const students = roster ? studentsOf(sender, roster) : [];
  const name = (students.length > 1 ? students[0].group : students[0]?.name) ?? sender.name;
  const number = sender.lmsId ?? sender.name;
  return number === name ? name : `${name} (${number})`;
}

/** For the teacher alone: no student's page may name another. */
export function sharedIdWarnings(submissions: readonly GradedSubmission[], roster?: Roster): string[] {
  return [...new Set(submissions.flatMap(({ declaredIds }) => declaredIds))].flatMap((id) => {
    const sharing = submissions.filter(({ declaredIds }) => declaredIds.includes(id));
    const names = sharing.length > 1 && sharing.map((submission) => nameAndNumber(submission, roster));
    return names ? `The student id "${id}" is in the work of ${names.join(" and ")}.` : [];
  });
}
