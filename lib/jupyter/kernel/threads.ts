// What the kernel's two threads tell each other. Cells run on the main thread, which may be busy for
// minutes; the channels thread owns the sockets, and so can send progress and hear an interrupt meanwhile.
import type { Content, Header } from "../wire";

export type ToCells =
  | {
      readonly kind: "request";
      readonly header: Header;
      readonly content: Content;
      readonly metadata: Content;
    }
  | { readonly kind: "interrupt" }
  | { readonly kind: "exit" };

export type ToChannels =
  | { readonly kind: "publish"; readonly type: string; readonly content: Content; readonly cell?: Header }
  | { readonly kind: "reply"; readonly content: Content }
  | { readonly kind: "close" };

export interface ChannelsData {
  readonly connectionFile: string;
  readonly parentPid: number;
  readonly flags: SharedArrayBuffer;
  /** That of the main thread, in bytes. */
  readonly heapLimit: number;
}

/** A yes or no that one thread can read while the other is busy. */
class Flag {
  constructor(private readonly cell: Int32Array) {}

  get raised(): boolean {
    return Atomics.load(this.cell, 0) === 1;
  }

  set raised(value: boolean) {
    Atomics.store(this.cell, 0, Number(value));
    Atomics.notify(this.cell, 0);
  }

  waitUntilRaised(milliseconds: number): void {
    Atomics.wait(this.cell, 0, 0, milliseconds);
  }
}

export class Flags {
  /** An interrupt has come, and the main thread has not yet acted on it. */
  readonly interrupt: Flag;
  /** The compiler is at work. Cutting it short would leave it broken. */
  readonly compiling: Flag;
  /** The sockets are closed. zeromq aborts a process that exits while a worker still listens. */
  readonly closed: Flag;

  constructor(readonly buffer = new SharedArrayBuffer(12)) {
    this.interrupt = new Flag(new Int32Array(buffer, 0, 1));
    this.compiling = new Flag(new Int32Array(buffer, 4, 1));
    this.closed = new Flag(new Int32Array(buffer, 8, 1));
  }

  whileCompiling<T>(work: () => T): T {
    this.compiling.raised = true;
    try {
      return work();
    } finally {
      this.compiling.raised = false;
    }
  }
}
