import { studentsOf } from "../submission/sender-ids";
import type { GradedSubmission, Gradebook } from "./gradebook";
import type { RosterStudent } from "./roster";

/** A piece of work that counts, and the students for whom it does. */
export interface Work {
  readonly submission: GradedSubmission;
  /** One student, a group's members, or none if the sender is not on the roster. */
  readonly students: readonly RosterStudent[];
  readonly isGroups: boolean;
  /** The roster's spelling where there is one, since a download runs a name together in small letters. */
  readonly name: string;
  /** Whether it only stands in for a student from whom nothing came, so that they too can be given marks. */
  readonly isMissing: boolean;
  /** The same student's earlier submissions. */
  readonly displaced: readonly GradedSubmission[];
  /** Other keys under which this student's marks may have been entered. */
  readonly otherKeys: readonly string[];
}

/** The last of each student's submissions. Only a roster can tell that two are from one student. */
export function countedWorks({ submissions, roster }: Pick<Gradebook, "submissions" | "roster">): Work[] {
  const senders = new Map(submissions.map((each) => [each, roster ? studentsOf(each, roster) : []]));
  const history = new Map((roster?.students ?? []).map((student) => [student, [] as GradedSubmission[]]));
  for (const [submission, students] of senders)
    for (const student of students) history.get(student)!.push(submission);

  const works = [...senders].flatMap(([submission, all]): Work[] => {
    const students = all.filter((student) => history.get(student)!.at(-1) === submission);
    if (all.length > 0 && students.length === 0) return [];
    const isGroups = all.length > 1;
    const displaced = [
      ...new Set(students.flatMap((student) => history.get(student)!.slice(0, -1))),
    ].reverse();
    const ownEarlier = displaced.filter((each) => senders.get(each)!.length === 1).map(({ key }) => key);
    const otherKeys = [
      ...(submission.formerKeys ?? []),
      ...(isGroups ? [] : [...ownEarlier, ...students.map(missingKey)]),
    ];
    const name = (isGroups ? all[0].group : all[0]?.name) ?? submission.name;
    return [{ submission, students, isGroups, name, isMissing: false, displaced, otherKeys }];
  });
  const absent = [...history].filter(([, sent]) => sent.length === 0);
  return [...works, ...absent.map(([student]) => missingWork(student))];
}

function missingKey({ lmsId, ids, name }: RosterStudent): string {
  return `roster:${lmsId ?? ids[0] ?? name}`;
}

function missingWork(student: RosterStudent): Work {
  const { name } = student;
  const nothing = { score: 0, maxScore: 0, exercises: [], declaredIds: [], workDigest: "" };
  const submission = {
    key: missingKey(student),
    name,
    late: false,
    notes: ["Nothing was handed in."],
    ...nothing,
  };
  return {
    submission,
    students: [student],
    isGroups: false,
    name,
    isMissing: true,
    displaced: [],
    otherKeys: [],
  };
}
