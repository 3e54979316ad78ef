// The text in which a reader changes an explorable's numbers: one multiset, or one triple, on each line.
import { LEVELS } from "./levels";
import { type Subject, subjectToJson, toSubject } from "./subject";

export function subjectText(subject: Subject): string {
  const { triples, multisets = LEVELS[0].multisets } = subjectToJson(subject);
  return ((triples ?? multisets) as unknown[][]).map((row) => row.join(", ")).join("\n");
}

/** The same explorable on what was typed. A closing bracket ends a row too, and a name such as "S =" is passed over. */
export function retyped(subject: Subject, text: string): Subject {
  const rows = text
    .split(/[\n;\])}]/)
    .map((line) => line.replace(/^[^=:]*[=:]/, "").split(/[\s,[{("']+/))
    .map((row) => row.filter(Boolean))
    .filter((row) => row.length > 0);
  const fields = { ...subjectToJson(subject), start: undefined };
  if ("triples" in fields) return toSubject({ ...fields, triples: rows });
  return toSubject({
    ...fields,
    multisets: rows.map((row) => row.map((word) => word.replace(/(?<=\d)n$/, ""))),
  });
}
