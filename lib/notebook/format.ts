// Jupyter's nbformat 4. On disk a text may be a list of lines; in these types it is always one string.
import { InputError, describeValue } from "../core/errors";
import { isRecord } from "../core/options";
import { type TextOrBytes, decodeText } from "../io/decode";
import { errorAt } from "../io/place";

export type Metadata = Record<string, unknown>;
/** One value in several forms, by MIME type. JSON types hold any JSON, and the others a string. */
export type MimeBundle = Record<string, unknown>;

export type Output =
  | { output_type: "stream"; name: string; text: string }
  | { output_type: "display_data"; data: MimeBundle; metadata: Metadata }
  | { output_type: "execute_result"; data: MimeBundle; metadata: Metadata; execution_count: number | null }
  | { output_type: "error"; ename: string; evalue: string; traceback: string[] };

export interface CodeCell {
  cell_type: "code";
  /** Required from nbformat 4.5 on. */
  id?: string;
  metadata: Metadata;
  source: string;
  execution_count: number | null;
  outputs: Output[];
}

export interface TextCell {
  cell_type: "markdown" | "raw";
  id?: string;
  metadata: Metadata;
  source: string;
  attachments?: Record<string, MimeBundle>;
}

export type Cell = CodeCell | TextCell;

export interface Notebook {
  nbformat: 4;
  nbformat_minor: number;
  metadata: Metadata;
  cells: Cell[];
}

/** Reads an .ipynb file. Throws an `InputError` that names the cell at fault. */
export function parseNotebook(input: TextOrBytes): Notebook {
  const text = decodeText(input);
  if (text.trim() === "") throw new InputError("The notebook file is empty.");
  if (/^\s*</.test(text))
    throw new InputError("This is a web page, not a notebook. Download the .ipynb file.");
  const conflict = text.search(/^<{7} /m);
  if (conflict >= 0) throw errorAt(text, conflict, "the notebook holds an unresolved merge conflict.");
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const offset = /at position (\d+)/.exec(message)?.[1];
    if (offset === undefined) throw new InputError(`The notebook is not valid JSON: ${message}.`);
    throw errorAt(text, Number(offset), `the notebook is not valid JSON: ${message.split(" in JSON")[0]}.`);
  }
  return toNotebook(json);
}

/** Checks parsed JSON and joins its lines. Fields that it does not know are kept; the input is not changed. */
export function toNotebook(json: unknown): Notebook {
  const notebook = object(json, "The notebook");
  if (notebook.nbformat !== 4) {
    throw new InputError(
      notebook.nbformat === undefined
        ? 'This JSON is not a notebook: it has no "nbformat".'
        : `The notebook has nbformat ${describeValue(notebook.nbformat)}, but only 4 can be read.`,
    );
  }
  return {
    ...notebook,
    nbformat: 4,
    nbformat_minor: typeof notebook.nbformat_minor === "number" ? notebook.nbformat_minor : 0,
    metadata: object(notebook.metadata ?? {}, "The notebook's metadata"),
    cells: list(notebook.cells, `The notebook's "cells"`).map((cell, at) => toCell(cell, `Cell ${at + 1}`)),
  };
}

function toCell(json: unknown, name: string): Cell {
  const cell = object(json, name);
  const { cell_type } = cell;
  if (cell.id !== undefined && typeof cell.id !== "string") throw wrong(`${name}'s id`, cell.id, "text");
  const common = {
    ...cell,
    metadata: object(cell.metadata ?? {}, `${name}'s metadata`),
    source: joined(cell.source, `${name}'s source`),
  };
  if (cell_type === "code") {
    const outputs = list(cell.outputs ?? [], `${name}'s "outputs"`).map((output, at) =>
      toOutput(output, `${name}, output ${at + 1}`),
    );
    return { ...common, cell_type, execution_count: count(cell.execution_count), outputs };
  }
  if (cell_type !== "markdown" && cell_type !== "raw") {
    throw wrong(`${name}'s cell_type`, cell_type, "code, markdown or raw");
  }
  if (cell.attachments === undefined) return { ...common, cell_type };
  const attachments = mapValues(object(cell.attachments, `${name}'s "attachments"`), (bundle) =>
    toBundle(bundle, `${name}'s attachment`),
  );
  return { ...common, cell_type, attachments };
}

function toOutput(json: unknown, name: string): Output {
  const output = object(json, name);
  const { output_type } = output;
  const text = (field: string): string => joined(output[field] ?? "", `${name}'s ${field}`);
  if (output_type === "stream") return { output_type, name: text("name") || "stdout", text: text("text") };
  if (output_type === "error") {
    const lines = list(output.traceback ?? [], `${name}'s traceback`);
    const traceback = lines.map((line) => joined(line, `${name}'s traceback`));
    return { output_type, ename: text("ename"), evalue: text("evalue"), traceback };
  }
  if (output_type !== "display_data" && output_type !== "execute_result") {
    throw wrong(`${name}'s output_type`, output_type, "stream, display_data, execute_result or error");
  }
  const data = toBundle(output.data ?? {}, `${name}'s data`);
  const metadata = object(output.metadata ?? {}, `${name}'s metadata`);
  return output_type === "display_data"
    ? { output_type, data, metadata }
    : { output_type, data, metadata, execution_count: count(output.execution_count) };
}

function toBundle(json: unknown, name: string): MimeBundle {
  return mapValues(object(json, name), (value, type) =>
    /^application\/(.*\+)?json$/.test(type) ? value : joined(value, `${name} of type ${describeValue(type)}`),
  );
}

/** The file as Jupyter writes it (sorted keys, one-space indent, texts as lines), so that diffs stay small. */
export function serializeNotebook(notebook: Notebook): string {
  const cells = notebook.cells.map((cell) => ({
    ...cell,
    // Trust is decided by whoever opens the file, so it is never stored.
    metadata: { ...cell.metadata, trusted: undefined },
    source: lines(cell.source),
    ...(cell.cell_type === "code"
      ? { outputs: cell.outputs.map(storedOutput) }
      : { attachments: cell.attachments && mapValues(cell.attachments, storedBundle) }),
  }));
  const metadata = { ...notebook.metadata, orig_nbformat: undefined, signature: undefined };
  return JSON.stringify({ ...notebook, metadata, cells }, withSortedKeys, 1) + "\n";
}

function storedOutput(output: Output): object {
  if (output.output_type === "stream") return { ...output, text: lines(output.text) };
  return output.output_type === "error" ? output : { ...output, data: storedBundle(output.data) };
}

function storedBundle(bundle: MimeBundle): MimeBundle {
  return mapValues(bundle, (value, type) =>
    typeof value === "string" && /^(text\/.*|image\/svg\+xml|application\/javascript)$/.test(type)
      ? lines(value)
      : value,
  );
}

function withSortedKeys(_key: string, value: unknown): unknown {
  return isRecord(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;
}

function lines(text: string): string[] {
  return text === "" ? [] : text.split(/(?<=\n)/);
}

function joined(value: unknown, name: string): string {
  if (typeof value === "string") return value;
  if (Array.isArray(value) && value.every((line) => typeof line === "string")) return value.join("");
  throw wrong(name, value, "text or a list of lines");
}

function count(value: unknown): number | null {
  return typeof value === "number" ? value : null;
}

function object(value: unknown, name: string): Metadata {
  if (isRecord(value)) return value;
  throw wrong(name, value, "an object");
}

function list(value: unknown, name: string): unknown[] {
  if (Array.isArray(value)) return value;
  throw wrong(name, value, "a list");
}

function wrong(name: string, value: unknown, wanted: string): InputError {
  const found = value === undefined ? "missing" : describeValue(value);
  return new InputError(`${name} is ${found}, but it must be ${wanted}.`);
}

function mapValues<From, To>(
  record: Record<string, From>,
  change: (value: From, key: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]));
}
