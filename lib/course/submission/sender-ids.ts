// Matches senders to the roster, and says which ids each may have typed.
import type { Roster, RosterStudent } from "../gradebook/roster";
import { normalStudentId } from "../student/identity";
import type { Sender } from "./sender";

/** What is known of whoever sent some work. The ids in it are known once it has been graded. */
export interface Clues extends Pick<Sender, "name" | "lms" | "lmsId"> {
  readonly declaredIds?: readonly string[];
  readonly givenId?: string;
}

const LONGEST_NUMBER = 12;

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

/** Every id that is known to be the sender's. A spreadsheet drops a number's leading zeros, so those may differ. */
export function senderIds(sender: Clues, roster?: Roster): string[] {
  const students = roster ? possibleSenders(sender, roster) : [];
  const onRecord = students.flatMap(({ ids }) => ids);
  const isAlone = (id: string): boolean => !roster || named(roster, "number", withoutZeros(id)).length <= 1;
  const numbers = (roster ? onRecord : [sender.lmsId ?? sender.name]).filter(
    (id) => /^\d+$/.test(id) && isAlone(id),
  );
  const padded = numbers.flatMap((id) =>
    Array.from({ length: LONGEST_NUMBER + 1 }, (_, length) => withoutZeros(id).padStart(length, "0")),
  );
  return acceptedIds([...onRecord, sender.lmsId ?? sender.name, ...padded]);
}

/** Whose work it is: one student's, a group's members', or nobody's that can be told. */
export function studentsOf(sender: Clues, roster: Roster): readonly RosterStudent[] {
  const group = membersOf(sender, roster);
  if (group.length > 0) return group;
  const found = possibleSenders(sender, roster);
  if (found.length === 1) return found;
  // The id that the work gives tells namesakes apart, and the one that the teacher gave places a stranger.
  const typed = (sender.declaredIds ?? [])
    .flatMap((id) => withId(id, roster))
    .filter((each) => found.includes(each));
  const chosen = new Set(sender.givenId === undefined ? typed : withId(sender.givenId, roster));
  return chosen.size === 1 ? [...chosen] : [];
}

/** Whether Canvas's name for a file is this student's own. A group's file bears the group's name and one member's id. */
export function bearsName(sender: Clues, { name }: RosterStudent): boolean {
  return spellings(name).includes(letters(sender.name));
}

function membersOf(sender: Clues, roster: Roster): readonly RosterStudent[] {
  if (sender.lms === undefined && withId(sender.name, roster).length > 0) return [];
  // Brightspace adds the name of the member who uploaded.
  const names = [sender.name.split(" - ")[0], ...(hasLogin(sender) ? [sender.lmsId!] : [])];
  return names.map((name) => named(roster, "group", letters(name))).find(({ length }) => length > 0) ?? [];
}

/** A name counts only where no id does, and never against an LMS's own id. */
function possibleSenders(sender: Clues, roster: Roster): readonly RosterStudent[] {
  const group = membersOf(sender, roster);
  if (group.length > 0) return group;
  const { lms, lmsId, name } = sender;
  if (lms === roster.kind && (lms === "canvas" || lms === "moodle")) {
    const students = roster.students.filter((student) => student.lmsId === lmsId);
    return students.filter((student) => lms === "canvas" || isNamedAfter(sender, student));
  }
  const byId = withId(hasLogin(sender) ? lmsId! : name.replace(/\.(pdf|docx|jpe?g|png)$/i, ""), roster);
  if (byId.length > 0 || (lms === roster.kind && lms === "blackboard")) return byId;
  // Some Brightspace sites put the login beside the name.
  const byWord = lms === "brightspace" ? name.split(/[\s()]+/).flatMap((word) => withId(word, roster)) : [];
  const holdsName = (student: RosterStudent): boolean =>
    spellings(student.name).some((each) => letters(name).includes(each));
  const byName = named(roster, "name", letters(name));
  return byName.length > 0 ? byName : [...new Set(byWord)].filter(holdsName);
}

function hasLogin({ lms }: Clues): boolean {
  return lms === "blackboard" || lms === "github";
}

function withId(id: string, roster: Roster): readonly RosterStudent[] {
  const exact = named(roster, "id", normalStudentId(id));
  return exact.length > 0 || !/^\d+$/.test(id) ? exact : named(roster, "number", withoutZeros(id));
}

function withoutZeros(id: string): string {
  return id.replace(/^0+(?=\d)/, "");
}

type Way = "id" | "number" | "name" | "group";
const indexes = new WeakMap<Roster, Map<string, RosterStudent[]>>();

/** Looks students up by one of the ways of naming them. */
function named(roster: Roster, way: Way, text: string): readonly RosterStudent[] {
  if (!indexes.has(roster)) {
    const index = new Map<string, RosterStudent[]>();
    for (const student of roster.students) {
      const keys = new Set([
        ...acceptedIds(student.ids).map((id) => `id ${id}`),
        ...student.ids.filter((id) => /^\d+$/.test(id)).map((id) => `number ${withoutZeros(id)}`),
        ...spellings(student.name).map((name) => `name ${name}`),
        `group ${letters(student.group ?? "")}`,
      ]);
      for (const key of keys) {
        if (!index.has(key)) index.set(key, []);
        index.get(key)!.push(student);
      }
    }
    indexes.set(roster, index);
  }
  return (text !== "" && indexes.get(roster)!.get(`${way} ${text}`)) || [];
}

/** Moodle numbers a group's files by the group, and that number may well be some other participant's. */
function isNamedAfter(sender: Clues, { name, cells: [identifier] }: RosterStudent): boolean {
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
