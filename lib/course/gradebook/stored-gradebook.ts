import { existsSync } from "node:fs";
import { readStored, storedText } from "../stored-format";
import type { Gradebook } from "./gradebook";
import { type Roster, rosterFrom } from "./roster";

const FORMAT = "mcip-gradebook";
const UPGRADES = [fromVersion1];

/** What a results folder remembers between runs. */
export interface StoredGradebook extends Omit<Gradebook, "title" | "exercises"> {
  /** The list that was given with `--groups`. */
  readonly groups?: Roster;
  /** The code page that was given with `--encoding`. */
  readonly encoding?: string;
  /** A digest of each file that the last run wrote, by which a later edit is known. */
  readonly written: Readonly<Record<string, string>>;
  /** For each workbook of marks, a digest of what each row held when it was last read. */
  readonly workbooks?: Readonly<Record<string, Readonly<Record<string, string>>>>;
}

export function gradebookText(stored: StoredGradebook): string {
  return storedText(FORMAT, stored, UPGRADES.length + 1);
}

export function readGradebook(path: string): StoredGradebook {
  const stored =
    existsSync(path) &&
    readStored<StoredGradebook>(path, FORMAT, { submissions: "a list", marks: "a list" }, UPGRADES);
  return { submissions: [], marks: [], written: {}, ...stored };
}

/** Version 1 told of an unread file only in a note, and knew no groups and only two LMSs. */
function fromVersion1({ submissions, roster, ...rest }: StoredGradebook): StoredGradebook {
  const table = roster && [
    roster.header,
    ...(roster.pointsPossible ? [roster.pointsPossible] : []),
    ...roster.students.map(({ cells }) => cells),
  ];
  return {
    ...rest,
    roster: table && rosterFrom(table),
    submissions: submissions.map((submission) => ({
      ...submission,
      unopened: submission.notes.some((note) => / was not read\. |^Only the first \d+ files/.test(note)),
    })),
  };
}
