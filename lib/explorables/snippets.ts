// A state of play as code to paste into a cell.

export interface Snippet {
  /** The id of the exercise that it answers. Without one, it is a cell that draws or checks the state. */
  readonly exercise?: string;
  readonly label: string;
  readonly code: string;
}

/** A value as TypeScript. An integer gets its `n` only where a number could not hold it. */
export function literal(value: unknown): string {
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? String(value) : `${value}n`;
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return `{ ${fields.map(([name, field]) => `${name}: ${literal(field)}`).join(", ")} }`;
}

/** `imports` are the names of the kit that the lines use, apart from `show`. */
export function cellSnippet(imports: readonly string[], ...lines: string[]): Snippet {
  const code = [`import { ${["show", ...imports].join(", ")} } from "mcip-kit";`, ...lines].join("\n");
  return { label: "As a cell", code };
}

/** `task` says which of its tasks, if the exercise has several that the state could answer. */
export function answerSnippet(
  exercise: string,
  values: Readonly<Record<string, unknown>>,
  task?: string,
): Snippet {
  const lines = Object.entries(values).map(([name, value]) => `export const ${name} = ${literal(value)};`);
  return {
    exercise,
    label: `As an answer to the exercise ${exercise}${task ? ` (${task})` : ""}`,
    code: lines.join("\n"),
  };
}
