// The program that run_autograder starts, in Gradescope's /autograder folder.
import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { writeFileAtomically } from "../../io/atomic-write";
import { namedCourse } from "../assignment/find-course";
import { gradeSubmission } from "../grading/grade-submission";
import { listFolder } from "../submission/files";
import { acceptedIds } from "../submission/sender-ids";
import { gradescopeResults } from "./results";

interface Metadata {
  /** Several for a group, and none when the teacher tests the autograder. */
  readonly users?: readonly { readonly email?: string | null; readonly sid?: string | number | null }[];
}

async function run(): Promise<void> {
  const { course } = namedCourse("source");
  const { users = [] }: Metadata = JSON.parse(readFileSync("submission_metadata.json", "utf8"));
  const ids = acceptedIds(users.flatMap(({ email, sid }) => [email ?? "", String(sid ?? "")]));
  const senderIds = ids.length > 0 ? ids : undefined;
  const submission = { key: "submission", name: "submission", late: false, files: listFolder("submission") };
  const visible = await gradeSubmission(submission, { ...course, secretSeed: undefined }, senderIds);
  const full = await gradeSubmission(submission, course, senderIds);
  mkdirSync("results", { recursive: true });
  const results = gradescopeResults(course.exercises, visible, full);
  writeFileAtomically(join("results", "results.json"), JSON.stringify(results, null, 2));
}

// A failure here is ours, not the student's. With no results, Gradescope reports it instead of recording a zero.
void run();
