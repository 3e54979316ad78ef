import type { Roster, RosterStudent } from "../gradebook/roster";
import { normalStudentId } from "../student/identity";
import type { Sender } from "./collect";

/** The ids that a student may type: those on record, and the part of an e-mail address before its @. */
export function acceptedIds(onRecord: readonly string[]): string[] {
  return [
    ...new Set(onRecord.flatMap((id) => [normalStudentId(id), normalStudentId(id).split("@")[0]])),
  ].filter(Boolean);
}

/** Whether a typed id is the sender's. Canvas's export has no addresses, so there a login may bear any domain. */
export function isAccepted(typed: string, accepted: readonly string[]): boolean {
  const addressIsKnown = accepted.some((id) => id.includes("@"));
  return accepted.includes(addressIsKnown ? typed : typed.split("@")[0]);
}

/** Every id that is known to be the sender's. */
export function senderIds(sender: Sender, roster?: Roster): string[] {
  const listed = roster && findOnRoster(sender, roster);
  return acceptedIds([...(listed?.ids ?? []), sender.lmsId ?? sender.name]);
}

/** The sender's row. A name counts only if no other student has it, and never against an LMS's own id. */
export function findOnRoster(sender: Sender, roster: Roster): RosterStudent | undefined {
  const only = (fits: (student: RosterStudent) => boolean): RosterStudent | undefined => {
    const found = roster.students.filter(fits);
    return found.length === 1 ? found[0] : undefined;
  };
  if (sender.lms === roster.kind) {
    const student = roster.students.find(({ lmsId }) => lmsId === sender.lmsId);
    return student && (sender.lms === "canvas" || isNamedAfter(sender, student)) ? student : undefined;
  }
  const [id, name] = [normalStudentId(sender.name), letters(sender.name)];
  return (
    only(({ ids }) => acceptedIds(ids).includes(id)) ??
    only((student) => name !== "" && spellings(student.name).includes(name))
  );
}

/** Moodle numbers a group's files by the group, and that number may well be some other participant's. */
function isNamedAfter(sender: Sender, { name, cells: [identifier] }: RosterStudent): boolean {
  // Under blind marking the files bear the identifier's word, as in "Participant".
  const names = [name, identifier.replace(/\d+$/, "")];
  const words = (text: string): string[] => text.split(/\s+/).map(letters).filter(Boolean);
  const within = (some: string, other: string): boolean =>
    words(some).every((word) => words(other).includes(word));
  return names.some((each) => within(each, sender.name) || within(sender.name, each));
}

/** Canvas runs a name together with the family name first, and a folder may have it either way round. */
function spellings(name: string): string[] {
  const words = name.split(/[\s,]+/);
  return words.map((_, at) => letters([...words.slice(at), ...words.slice(0, at)].join("")));
}

function letters(name: string): string {
  return normalStudentId(name).replace(/[^\p{L}\p{N}]/gu, "");
}
