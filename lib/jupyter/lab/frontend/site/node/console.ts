import { format, inspect } from "node-inspect-extracted";

interface Stream {
  write(text: string): unknown;
}

/** Node's `Console`, which prints to two streams. Its methods are its own properties, as in Node. */
export function Console({ stdout, stderr }: { stdout: Stream; stderr: Stream }): object {
  let indent = "";
  const counts = new Map<string, number>();
  const timers = new Map<string, number>();
  const printer =
    (stream: Stream) =>
    (...values: unknown[]): void =>
      void stream.write(`${indent}${format(...values).replaceAll("\n", `\n${indent}`)}\n`);
  const [log, error] = [printer(stdout), printer(stderr)];
  const group = (...label: unknown[]): void => {
    if (label.length > 0) log(...label);
    indent += "  ";
  };
  const timeLog = (label = "default"): void =>
    log(`${label}: ${(performance.now() - (timers.get(label) ?? NaN)).toFixed(3)}ms`);
  return {
    ...{ log, info: log, debug: log, error, warn: error, trace: error },
    ...{ group, groupCollapsed: group, timeLog, timeEnd: timeLog },
    groupEnd: () => void (indent = indent.slice(2)),
    time: (label = "default") => void timers.set(label, performance.now()),
    dir: (value: unknown, options?: object) => log(inspect(value, options)),
    count: (label = "default") =>
      log(`${label}: ${counts.set(label, (counts.get(label) ?? 0) + 1).get(label)}`),
    countReset: (label = "default") => void counts.delete(label),
    assert: (holds: unknown, ...values: unknown[]) =>
      holds || error(values.length > 0 ? `Assertion failed: ${format(...values)}` : "Assertion failed"),
    table: (rows: unknown, columns?: string[]) => log(isObject(rows) ? table(rows, columns) : rows),
  };
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

function table(data: object, chosen?: string[]): string {
  const rows = Object.entries(data instanceof Map || data instanceof Set ? [...data] : data);
  const columns = chosen ?? [...new Set(rows.flatMap(([, row]) => (isObject(row) ? Object.keys(row) : [])))];
  const hasValues = rows.some(([, row]) => !isObject(row));
  const text = (value: unknown): string =>
    inspect(value, { depth: 0, maxArrayLength: 3, breakLength: Infinity });
  const grid = [
    ["(index)", ...columns, ...(hasValues ? ["Values"] : [])],
    ...rows.map(([key, row]) => [
      key,
      ...columns.map((column) => (isObject(row) && column in row ? text(row[column]) : "")),
      ...(hasValues ? [isObject(row) ? "" : text(row)] : []),
    ]),
  ];
  const widths = grid[0].map((_, column) => Math.max(...grid.map((cells) => cells[column].length)));
  const rule = (left: string, middle: string, right: string): string =>
    left + widths.map((width) => "─".repeat(width + 2)).join(middle) + right;
  const [head, ...body] = grid.map(
    (cells) => `│ ${cells.map((cell, at) => cell.padEnd(widths[at])).join(" │ ")} │`,
  );
  return [rule("┌", "┬", "┐"), head, rule("├", "┼", "┤"), ...body, rule("└", "┴", "┘")].join("\n");
}
