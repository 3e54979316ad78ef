import type { Sender } from "../submission/collect";
import { findOnRoster } from "../submission/sender-ids";
import type { GradedSubmission } from "./gradebook";
import type { Roster } from "./roster";

/** The roster's spelling where there is one, since a download runs a name together in small letters. */
export function nameOf(sender: Sender, roster?: Roster): string {
  return (roster && findOnRoster(sender, roster)?.name) ?? sender.name;
}

/** A name that keeps namesakes apart. */
export function nameAndNumber(sender: Sender, roster?: Roster): string {
  const number = sender.lmsId ?? (nameOf(sender, roster) === sender.name ? undefined : sender.name);
  return number ? `${nameOf(sender, roster)} (${number})` : sender.name;
}

/** For the teacher alone: no student's page may name another. */
export function sharedIdWarnings(submissions: readonly GradedSubmission[], roster?: Roster): string[] {
  return [...new Set(submissions.flatMap(({ declaredIds }) => declaredIds))].flatMap((id) => {
    const names = submissions
      .filter(({ declaredIds }) => declaredIds.includes(id))
      .map((submission) => nameAndNumber(submission, roster));
    return names.length > 1 ? `The student id "${id}" is in the work of ${names.join(" and ")}.` : [];
  });
}
