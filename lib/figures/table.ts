import { InputError } from "../core/errors";
import { escapeHtml } from "./html";
import { plainBlock } from "./plain-html";
import { multisetText, shortInteger } from "./text";
import type { Panel } from "./view";

/** The options of `table`. */
export interface TableOptions {
  readonly title?: string;
  /** Rows past this many are only counted. Default 200. */
  readonly mostRows?: number;
}

/**
 * A table with one row for each object, and a column for each key.
 *
 * @param rows One object for each row. Its keys name the columns.
 * @param options A `title`, and `mostRows` to show (200).
 * @returns A table to pass to `show`.
 * @example
 * show(table([{ method: "greedy", parts: 5 }, { method: "best", parts: 4 }]));
 */
export function table(rows: readonly object[], { title, mostRows = 200 }: TableOptions = {}): Panel {
  if (!Array.isArray(rows) || rows.some((row) => typeof row !== "object" || row === null))
    throw new InputError("A table needs a list of rows, each an object.");
  const shown = rows.slice(0, mostRows).map((row) => new Map(Object.entries(row)));
  const columns = [...new Set(shown.flatMap((row) => [...row.keys()]))];
  const cells = shown.map((row) => columns.map((column) => cellText(row.get(column))));
  const notes =
    rows.length > mostRows
      ? [`… and ${rows.length - mostRows} more rows`]
      : rows.length === 0
        ? ["(no rows)"]
        : [];
  const numeric = columns.map((_, at) => cells.every((row) => /^[-−≈\d.,/]*$/.test(row[at])));

  const htmlRow = (row: string[], tag: string): string =>
    `<tr>${row.map((cell, at) => `<${tag} style="text-align:${numeric[at] ? "right" : "left"}">${escapeHtml(cell)}</${tag}>`).join("")}</tr>`;
  const widths = columns.map((column, at) =>
    cells.reduce((widest, row) => Math.max(widest, row[at].length), column.length),
  );
  const textRow = (row: string[]): string =>
    row
      .map((cell, at) => (numeric[at] ? cell.padStart(widths[at]) : cell.padEnd(widths[at])))
      .join("  ")
      .trimEnd();

  return {
    kind: "panel",
    html: plainBlock(
      (title ? `<p><b>${escapeHtml(title)}</b></p>` : "") +
        `<table style="margin-left:0"><thead>${htmlRow(columns, "th")}</thead><tbody>${cells.map((row) => htmlRow(row, "td")).join("")}</tbody></table>` +
        notes.map((note) => `<p>${note}</p>`).join(""),
    ),
    text: [...(title ? [title] : []), textRow(columns), ...cells.map(textRow), ...notes].join("\n"),
  };
}

function cellText(value: unknown): string {
  if (value === undefined || value === null) return "";
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (typeof value === "bigint") return shortInteger(value, 24);
  if (typeof value === "number") return String(Number.isInteger(value) ? value : Number(value.toFixed(3)));
  if (Array.isArray(value)) {
    const integers = value.every((item) => typeof item === "bigint" || Number.isSafeInteger(item));
    return integers ? multisetText(value.map(BigInt)) : value.map(cellText).join(", ");
  }
  if (typeof value === "object" && "toFraction" in value)
    return (value as { toFraction(): string }).toFraction();
  if (typeof value === "object")
    return Object.entries(value)
      .map(([key, item]) => `${key}: ${cellText(item)}`)
      .join(", ");
  return String(value);
}
