// Lists as programming languages write them, reduced to bare brackets. Every replacement keeps its length.
// Only what is known to leave the values alone is removed: range(1, 5) and rep(3, 2) stay, and are refused.
import { blank } from "./source";

const CONTAINERS = [
  "c|list|rbind|cbind|structure|data\\.frame|tibble|as\\.(?:integer|numeric)", // R
  "(?:\\w+\\.)?(?:array|asarray|tensor|DataFrame|Series)|tuple|dict|sorted", // Python
  "vector|Partition|Multiset|multiset|(?:np\\.)?[Mm]atrix(?=\\((?:[A-Z]{2}, *)?\\s*\\[)", // Sage, SymPy
].join("|");

/** Each is blanked out. */
const WRAPPING = new RegExp(
  [
    String.raw`(?<![\w.])(?:${CONTAINERS})(?=\()`,
    String.raw`(?<=(?:vector|[Mm]atrix)\()[A-Z]{2},`,
    String.raw`(?<![\w.])(?:List|Association|U?Int\d*|Float\d+|Any)(?=\[)`,
    String.raw`,\s*(?:dtype|class|device) *= *(?:c\([^()]*\)|[\w.<>'"]+)`,
    String.raw`,\s*(?:row\.names *= *c|shape *= *)\([^()]*\)`,
    String.raw`(?<=\d)L\b|(?<=[\]}])'(?=[;\s]|$)`,
    String.raw`^ *(?:import |from \S+ import |library\(|(?:print|disp|console\.log)\((?!.*\d *[, ] *\d)).*`,
    String.raw`\b(?:export )?(?:const|let|var|int|long|(?:std::)?vector<[\w ]+>)(?:\[\])* (?=\w+(?:\[\d*\]|: [\w[\]]+)* *=)`,
    String.raw`(?<=\w)(?:(?:\[\])+|: (?:number|bigint|list)[\w[\]]*)(?= *=)`,
    String.raw`(?<=\b(?:int|long) \w+)\[\d+\](?= *=)`,
    String.raw`(?<=[;\d] )\.\.\.$`,
    // Markdown's bullets, bold type and code spans
    String.raw`^ *(?:[-*•]|\d+[.)]) (?= *[\p{L}{[(⟨*$\x60])|\*\*(?=\p{L})|(?<=[\p{L}:}\]]\d*)\*\*(?! *\d)|\x60`,
  ].join("|"),
  "gmu",
);
const BOXED_INTEGER = /(\b(?:(?:np|numpy)\.(?:u?int|float|str_)\d*|Integer|BigInt)\()([^()]*)\)/g;

export function withoutCode(text: string): string {
  // The paper's own notation can run to millions of integers, and has nothing to remove.
  if (!/[^\dA-KM-Z\s,={}[\]_]/.test(text)) return text;
  return text
    .replace(BOXED_INTEGER, (_, box: string, value: string) => `${blank(box)}${value} `)
    .replace(WRAPPING, blank)
    .replace(/<-|(?<=[\p{L}\d"] *)(?:->|=>)/gu, "= ")
    .replace(/<\||\|>/g, (bracket) => (bracket === "<|" ? "{ " : " }"))
    .replace(/(?<!\p{L})'([^'\n]*)'(?= *[:=,\]})])/gu, " $1 ");
}
