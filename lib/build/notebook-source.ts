import MarkdownIt from "markdown-it";
import { InputError } from "../core/errors";
import type { Cell, Metadata, Notebook } from "../notebook/format";
import { NOTEBOOK_METADATA } from "../jupyter/kernel-spec";

/** The tag of a cell fenced as "ts varies", whose output (a timing, say) differs from run to run. */
export const VARIES = "varies";

/** What a word after "ts" on a fence adds to its cell. Lab shows a folded cell's output, and its code on a click. */
const FENCE_OPTIONS = new Map<string | undefined, Metadata>([
  [undefined, {}],
  [VARIES, { tags: [VARIES] }],
  ["folded", { jupyter: { source_hidden: true } }],
]);

const EXERCISE_LINE = /^<!--\s*exercise:\s*(\S+)\s*-->$/;

/**
 * A notebook, not yet run, from its Markdown source. Each "ts" fence is a code cell, each heading starts
 * a Markdown cell, and a line `<!-- exercise: ID -->` stands for that exercise's cells. A cell's id is its
 * section and its place there, so an edit changes no id outside its own section.
 */
export function notebookFromSource(source: string, exerciseCells: (id: string) => Cell[]): Notebook {
  const lines = source.split(/\r?\n/);
  const cells: Cell[] = [];
  const cellsInSection = new Map<string, number>();
  let section = "top";
  let taken = 0;

  const nextId = (): string => {
    cellsInSection.set(section, (cellsInSection.get(section) ?? 0) + 1);
    return `${section}-${cellsInSection.get(section)}`;
  };
  const takeProse = (end: number, resume = end): void => {
    const text = lines
      .slice(taken, end)
      .join("\n")
      .replace(/^\s*\n/, "")
      .trimEnd();
    if (text) cells.push({ cell_type: "markdown", id: nextId(), metadata: {}, source: text });
    taken = resume;
  };

  const blocks = new MarkdownIt({ html: true })
    .parse(source, {})
    .filter(({ level, map }) => level === 0 && map);
  for (const { type, map, markup, info, content } of blocks) {
    const [start, end] = map!;
    const [language, option] = info.trim().split(/\s+/);
    if (type === "heading_open" && markup.startsWith("#")) {
      takeProse(start);
      section = slug(lines[start]);
    } else if (type === "fence" && language === "ts" && option !== "excerpt") {
      const metadata = FENCE_OPTIONS.get(option);
      if (!metadata) {
        throw new InputError(
          `Line ${start + 1}: a fence is "ts", "ts ${VARIES}", "ts folded" or "ts excerpt", not "${info}".`,
        );
      }
      if (end - start < 2 || !lines[end - 1]?.trim().startsWith(markup)) {
        throw new InputError(`Line ${start + 1}: this code fence is never closed.`);
      }
      takeProse(start, end);
      cells.push({
        cell_type: "code",
        id: nextId(),
        metadata,
        source: content.trimEnd(),
        execution_count: null,
        outputs: [],
      });
    } else if (type === "html_block" && /^<!--\s*exercise\b/.test(content)) {
      const id = EXERCISE_LINE.exec(content.trim())?.[1];
      if (!id) throw new InputError(`Line ${start + 1}: write an exercise as <!-- exercise: ID -->.`);
      takeProse(start, end);
      const added = exerciseCells(id);
      if (cells.some((cell) => cell.id === added[0].id)) {
        throw new InputError(`Line ${start + 1}: the exercise ${id} is in this notebook already.`);
      }
      cells.push(...added);
    }
  }
  takeProse(lines.length);
  return { nbformat: 4, nbformat_minor: 5, metadata: NOTEBOOK_METADATA, cells };
}

/** nbformat allows an id 64 letters, digits, hyphens and underscores. */
function slug(heading: string): string {
  return (heading.toLowerCase().match(/[a-z0-9]+/g) ?? ["section"]).join("-").slice(0, 48);
}
