import { zipArchive } from "../assignment/archives";
import type { Gradebook } from "../gradebook/gradebook";
import type { Standing } from "../gradebook/standings";
import { moodleReturnName } from "../submission/lms-names";

export const FEEDBACK_ZIP = "feedback.zip";

/** The feedback pages under the names by which Canvas, Moodle or Brightspace hands each to its student. */
export function feedbackZip(
  { roster }: Gradebook,
  pages: ReadonlyMap<Standing, string>,
): { zip?: Uint8Array; warnings: string[] } {
  function returnName({ work, submission, listed }: Standing): string | undefined {
    if (roster?.kind === "moodle") return listed && moodleReturnName(listed.name, listed.lmsId!);
    if (submission.lms === "moodle") return moodleReturnName(submission.name, submission.lmsId!);
    // The other two take one file for a whole group, but each member's page has that member's own grade.
    return work.isGroups ? undefined : submission.returnAs;
  }
  const files = new Map<string, string>();
  const left: string[] = [];
  for (const [standing, page] of pages) {
    const name = returnName(standing);
    if (name) files.set(name, page);
    else left.push(standing.name);
  }
  if (files.size === 0) return { warnings: [] };
  const warning = `${FEEDBACK_ZIP} has no page for these, since the LMS has no upload of their own to attach it to: ${left.join("; ")}.`;
  return { zip: zipArchive(files), warnings: left.length > 0 ? [warning] : [] };
}
