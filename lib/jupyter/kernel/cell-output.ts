import { Console } from "node:console";
import { randomUUID } from "node:crypto";
import { StringDecoder } from "node:string_decoder";
import type { Progress } from "../../core/budget";
import { plainJson } from "../../figures/plain-json";
import { valueText } from "../../figures/value-text";
import { isView } from "../../figures/view";
import type { MimeBundle } from "../../notebook/format";
import { bundleOf } from "../bundle";
import type { Content } from "../wire";

export type Publish = (type: string, content: Content) => void;

/** A loop that prints for ever must not fill the memory of the kernel or the browser. */
const MOST_PRINTED_CHARACTERS = 1_000_000;
const MOST_DISPLAYS = 5000;
const MOST_MEGABYTES_IN_A_DISPLAY = 20;

/** Everything that appears under a cell. */
export class CellOutput {
  private printed = 0;
  private displays = 0;
  private silent = false;
  /** The display id of the progress line, while one is showing. */
  private progressLine: string | undefined;

  constructor(private readonly publish: Publish) {}

  /** From now on, what the process prints goes to the notebook. */
  capturePrinting(): void {
    for (const name of ["stdout", "stderr"] as const) {
      const decoder = new StringDecoder();
      process[name].isTTY = false;
      process[name].write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
        this.print(name, typeof chunk === "string" ? chunk : decoder.write(chunk));
        const done = rest.at(-1);
        if (typeof done === "function") done();
        return true;
      };
    }
    const { stdout, stderr } = process;
    Object.assign(console, new Console({ stdout, stderr, colorMode: false, ignoreErrors: false }));
  }

  startCell(silent: boolean): void {
    this.printed = this.displays = 0;
    this.silent = silent;
  }

  endCell(): void {
    this.clearProgress();
    this.silent = false;
  }

  send(type: string, content: Content): void {
    this.clearProgress();
    if (!this.silent) this.publish(type, content);
  }

  print(name: "stdout" | "stderr", text: string): void {
    const room = MOST_PRINTED_CHARACTERS - this.printed;
    this.printed += text.length;
    if (room > 0 && text) this.send("stream", { name, text: text.slice(0, room) });
    if (room >= 0 && text.length > room) this.warnOfLimit(`${MOST_PRINTED_CHARACTERS} printed characters`);
  }

  display(data: MimeBundle, displayId?: string, update = false): void {
    if (!update && this.displays++ === MOST_DISPLAYS) this.warnOfLimit(`${MOST_DISPLAYS} displays`);
    if (!update && this.displays > MOST_DISPLAYS) return;
    const content = {
      data: sendable(data),
      metadata: {},
      transient: displayId ? { display_id: displayId } : {},
    };
    this.send(update ? "update_display_data" : "display_data", content);
  }

  /** The value of a cell's last expression. */
  result(value: unknown, count: number): void {
    const data = isView(value) ? bundleOf(value) : { "text/plain": valueText(value) };
    this.send("execute_result", { data: sendable(data), metadata: {}, execution_count: count });
  }

  progress({ seconds, message }: Progress): void {
    if (this.silent) return;
    const type = this.progressLine ? "update_display_data" : "display_data";
    this.progressLine ??= randomUUID();
    this.sendProgress(type, { "text/plain": `${Math.floor(seconds)} s: ${message}` });
  }

  /** Jupyter cannot take one output back, and the classic Notebook ignores an empty bundle. */
  private clearProgress(): void {
    if (this.progressLine) this.sendProgress("update_display_data", { "text/plain": "" });
    this.progressLine = undefined;
  }

  private sendProgress(type: string, data: MimeBundle): void {
    this.publish(type, { data, metadata: {}, transient: { display_id: this.progressLine } });
  }

  private warnOfLimit(limit: string): void {
    this.send("stream", { name: "stderr", text: `\nA cell shows at most ${limit}; the rest is left out.\n` });
  }
}

/** The bundle as plain JSON, or a note if it is too large for a browser or refers to itself. */
function sendable(data: MimeBundle): MimeBundle {
  let fault = `it is over ${MOST_MEGABYTES_IN_A_DISPLAY} MB`;
  try {
    const plain = plainJson(data);
    if (JSON.stringify(plain).length <= MOST_MEGABYTES_IN_A_DISPLAY * 1e6) return plain;
  } catch (error) {
    fault = String((error as Error)?.message).split("\n")[0];
  }
  return { "text/plain": `This output cannot be shown: ${fault}.` };
}
