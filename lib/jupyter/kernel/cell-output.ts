import { Console } from "node:console";
import { randomUUID } from "node:crypto";
import { StringDecoder } from "node:string_decoder";
import { formatWithOptions } from "node:util";
import type { Progress } from "../../core/budget";
import { isView } from "../../figures/view";
import type { MimeBundle } from "../../notebook/format";
import { bundleOf } from "../bundle";
import type { Content } from "../wire";

export type Publish = (type: string, content: Content) => void;

/** A loop that prints for ever must not fill the memory of the kernel or the browser. */
const MOST_PRINTED_CHARACTERS = 1_000_000;
const MOST_DISPLAYS = 5000;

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
      data: toJson(data),
      metadata: {},
      transient: displayId ? { display_id: displayId } : {},
    };
    this.send(update ? "update_display_data" : "display_data", content);
  }

  /** The value of a cell's last expression. */
  result(value: unknown, count: number): void {
    const data = isView(value)
      ? bundleOf(value)
      : { "text/plain": formatWithOptions({ depth: 4 }, value).slice(0, MOST_PRINTED_CHARACTERS) };
    this.send("execute_result", { data: toJson(data), metadata: {}, execution_count: count });
  }

  progress({ seconds, message }: Progress): void {
    if (this.silent) return;
    const type = this.progressLine ? "update_display_data" : "display_data";
    this.progressLine ??= randomUUID();
    this.sendProgress(type, { "text/plain": `${Math.floor(seconds)} s: ${message}` });
  }

  /** Jupyter cannot take one output back, but an empty bundle shows as nothing. */
  private clearProgress(): void {
    if (this.progressLine) this.sendProgress("update_display_data", {});
    this.progressLine = undefined;
  }

  private sendProgress(type: string, data: MimeBundle): void {
    this.publish(type, { data, metadata: {}, transient: { display_id: this.progressLine } });
  }

  private warnOfLimit(limit: string): void {
    this.send("stream", { name: "stderr", text: `\nA cell shows at most ${limit}; the rest is left out.\n` });
  }
}

/** JSON has no bigint: one becomes a number where that is exact, and otherwise its digits. */
function toJson(data: MimeBundle): MimeBundle {
  const plain = (_key: string, value: unknown): unknown => {
    if (typeof value !== "bigint") return value;
    return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  };
  return JSON.parse(JSON.stringify(data, plain));
}
