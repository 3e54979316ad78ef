import type { Exercise } from "./types";
import { statementMarkdown } from "./wording";

const HEADER = /^[ \t]*(?:\/\/|<!--) mcip-kit exercise: ([a-z\d-]+) \(format 1\)/m;
const ANSWER_HEADING = "### Your answer";
const COMMENT_WIDTH = 106;

/** The file that a student edits, when not working in a notebook. */
export function stubFile(exercise: Exercise): { name: string; text: string } {
  const { id, chapter, kind, stub } = exercise;
  const stem = `${String(chapter).padStart(2, "0")}-${id}`;
  const header = `mcip-kit exercise: ${id} (format 1). Keep this line: it tells the grader what the file answers.`;
  const statement = statementMarkdown(exercise);
  if (kind === "written") {
    const text = `<!-- ${header} -->\n\n${statement}\n\nFor a hint: \`npx mcip exercises ${id} --hint 1\`\n\n${ANSWER_HEADING}\n\n${stub}\n`;
    return { name: `${stem}.md`, text };
  }
  const comment = [
    header,
    "",
    ...unwrapped(statement.replace(/^### /, "")).split("\n").flatMap(wrapped),
    "",
    `To check as you work: npx mcip grade --watch ${stem}.ts`,
    `For a hint: npx mcip exercises ${id} --hint 1`,
  ];
  return {
    name: `${stem}.ts`,
    text: `${comment.map((line) => `// ${line}`.trimEnd()).join("\n")}\n\n${stub}\n`,
  };
}

/** Recognises a stub file by its header, whatever it is now called. Of a written one, gives the answer alone. */
export function readStubFile(text: string): { id: string; source: string } | undefined {
  const header = HEADER.exec(text);
  if (!header) return undefined;
  const heading = header[0].includes("<!--") ? text.indexOf(ANSWER_HEADING) : -1;
  return { id: header[1], source: heading < 0 ? text : text.slice(heading + ANSWER_HEADING.length).trim() };
}

/** Each paragraph or list item on one line. Blocks of code keep their lines. */
function unwrapped(markdown: string): string {
  return markdown.replace(/```[^]*?```|(?<=[^\n])\n(?![\n|-]|\d\.|```) */g, (match) =>
    match[0] === "`" ? match : " ",
  );
}

function wrapped(line: string): string[] {
  const at = line.lastIndexOf(" ", COMMENT_WIDTH);
  return line.length <= COMMENT_WIDTH || at <= 0
    ? [line]
    : [line.slice(0, at), ...wrapped(line.slice(at + 1))];
}
