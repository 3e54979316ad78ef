import type { KernelMessage } from "../../wire";

const MOST_KEPT = 10_000;

/** One WebSocket from a page. */
export interface Listener {
  /** Stays the same when a page connects again. */
  readonly clientId: string;
  /** Calls `onArrival` once the page is known to have the message. */
  deliver(message: KernelMessage, onArrival: () => void): void;
  close(): void;
}

/**
 * A page's line to a kernel, which outlasts its sockets. When a laptop sleeps, a socket can die without either end
 * knowing, so each message is kept until it has arrived, and is sent again on the page's next socket.
 */
export class Line {
  listener?: Listener;
  private readonly unconfirmed = new Set<KernelMessage>();

  /** A page has one socket at a time, so an earlier one is stale. */
  connect(listener: Listener): void {
    const stale = this.listener;
    this.listener = listener;
    stale?.close();
    for (const message of this.unconfirmed) this.deliver(message);
  }

  send(message: KernelMessage): void {
    // Output may be cut short, but without its reply and its "idle" a cell would stay at [*].
    const endsACell = message.channel !== "iopub" || message.header.msg_type === "status";
    if (this.unconfirmed.size < (endsACell ? 2 * MOST_KEPT : MOST_KEPT)) this.unconfirmed.add(message);
    this.deliver(message);
  }

  private deliver(message: KernelMessage): void {
    this.listener?.deliver(message, () => this.unconfirmed.delete(message));
  }
}
