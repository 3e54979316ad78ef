// Whether a folder or archive that no LMS made is one student's or a class's.
import type { Exercise } from "../exercise/types";
import { declaredStudent } from "../student/identity";
import { mentions } from "./candidates";
import { type SubmittedDocument, readDocuments } from "./documents";
import type { SubmittedFile } from "./files";

/** The files of each thing directly inside a folder, by that thing's name. */
export type Items = ReadonlyMap<string, readonly SubmittedFile[]>;

/** One student's folder is laid out like a hand-out. */
const ONE_STUDENTS = /^(notebooks|exercises|assignment\.json)$|\.(ipynb|ts)$/i;

/** A file's name without the ending that says what kind it is. */
export function stemOf(name: string): string {
  return name.replace(/(?<=.)\.(ipynb|ts|js|md|txt|zip|tar(\.gz)?|tgz)$/i, "");
}

/** Whether a folder that has no work lying loose in it holds a class: two things in it have one exercise, or differ in id. */
export async function holdsAClass(
  items: Items,
  exercises: readonly Exercise[],
): Promise<boolean | "perhaps"> {
  if (items.size < 2 || [...items.keys()].some((name) => ONE_STUDENTS.test(name))) return false;
  const seen = new Set<Exercise>();
  const ids = new Set<string>();
  let withWork = 0;
  for (const files of items.values()) {
    const { documents } = await readDocuments(files);
    const held = exercises.filter((exercise) => documents.some((document) => mentions(document, exercise)));
    const id = documents.flatMap(sourcesOf).map(declaredStudent).find(Boolean);
    if (id) ids.add(id);
    if (ids.size > 1 || held.some((exercise) => seen.has(exercise))) return true;
    for (const exercise of held) seen.add(exercise);
    if (held.length > 0) withWork++;
  }
  return withWork > 1 && "perhaps";
}

function sourcesOf(document: SubmittedDocument): string[] {
  return "text" in document ? [document.text] : document.notebook.cells.map(({ source }) => source);
}

/**
 * GitHub Classroom clones `<slug>-<login>` into a folder `<slug>-submissions`. A slug and a login may both hold
 * hyphens, so in a folder of another name the slug is the start that leaves the most ids of the roster.
 */
export function classroomSlug(
  folder: string,
  names: readonly string[],
  isKnownId: (id: string) => boolean,
): string | undefined {
  const named = /^(.+)-submissions$/.exec(stemOf(folder))?.[1];
  if (named && names.some((name) => name.startsWith(`${named}-`))) return named;
  const matches = (start: string): number =>
    names.filter((name) => name.startsWith(start) && isKnownId(stemOf(name.slice(start.length)))).length;
  const starts = new Set(
    names.flatMap((name) => [...name.matchAll(/-/g)].map(({ index }) => name.slice(0, index + 1))),
  );
  const [best] = [...starts]
    .map((start) => ({ start, count: matches(start) }))
    .sort((a, b) => b.count - a.count);
  return best && best.count > Math.max(1, matches("")) ? best.start.slice(0, -1) : undefined;
}
