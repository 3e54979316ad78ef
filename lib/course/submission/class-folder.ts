import type { Exercise } from "../exercise/types";
import { mentions } from "./candidates";
import { readDocuments } from "./documents";
import type { SubmittedFile } from "./files";

/** One student's folder is laid out like a hand-out. */
const ONE_STUDENTS = /^(notebooks|exercises|assignment\.json)$|\.(ipynb|ts)$/i;

/** A folder holds a class if it has no work lying loose in it, and two of its folders or zips hold the same exercise. */
export async function holdsAClass(
  items: ReadonlyMap<string, readonly SubmittedFile[]>,
  exercises: readonly Exercise[],
): Promise<boolean> {
  if (items.size < 2 || [...items.keys()].some((name) => ONE_STUDENTS.test(name))) return false;
  const seen = new Set<Exercise>();
  for (const files of items.values()) {
    const { documents } = await readDocuments(files);
    const held = exercises.filter((exercise) => documents.some((document) => mentions(document, exercise)));
    if (held.some((exercise) => seen.has(exercise))) return true;
    for (const exercise of held) seen.add(exercise);
  }
  return false;
}
