import { isComplete } from "./help";
import type { CellSession } from "./session";

type Content = Record<string, unknown>;

/** The reply to one of Jupyter's requests about code that is being typed: complete, inspect or is_complete. */
export function answerQuestion(session: CellSession, type: string, content: Content): Content {
  const code = String(content.code ?? "");
  if (type === "is_complete_request") {
    if (isComplete(code)) return { status: "complete" };
    const line = code.slice(code.lastIndexOf("\n") + 1);
    return { status: "incomplete", indent: /^\s*/.exec(line)![0] + (/[{[(]\s*$/.test(line) ? "  " : "") };
  }
  // Jupyter counts positions in code points, and TypeScript in UTF-16 units.
  const position = [...code].slice(0, Number(content.cursor_pos)).join("").length;
  const inPoints = (units: number): number => [...code.slice(0, units)].length;
  if (type === "inspect_request") {
    const text = session.help(code, position);
    return {
      status: "ok",
      found: text !== undefined,
      data: text ? { "text/plain": text } : {},
      metadata: {},
    };
  }
  const { matches, start, end } = session.complete(code, position);
  return { status: "ok", matches, cursor_start: inPoints(start), cursor_end: inPoints(end), metadata: {} };
}
