import { KernelConnection, type KernelMessage } from "@jupyterlab/services";

/** Flags in the `_status` of a request. */
const GOT_REPLY_OR_IDLE = 0b11;

const MOST_IDS_REMEMBERED = 20_000;

/** The parts of JupyterLab's KernelConnection that it does not publish. */
interface Connection {
  readonly connectionStatus: string;
  /** A cell keeps its request here after the answer. */
  readonly _futures: Map<string, { msg: KernelMessage.IMessage; _status: number }>;
  readonly _pendingMessages: KernelMessage.IMessage[];
  _sendMessage(message: KernelMessage.IMessage): void;
  _handleMessage(message: KernelMessage.IMessage): Promise<void>;
  _updateConnectionStatus(status: string): void;
}

/**
 * A cell that is run just after a laptop wakes can go into a socket that is already dead. So each unanswered request
 * is sent again on the next socket. The kit's server ignores one that it has had; no other server would.
 */
export function resendRequestsOnReconnection(): void {
  const prototype = KernelConnection.prototype as unknown as Connection;
  const update = prototype._updateConnectionStatus;
  prototype._updateConnectionStatus = function (this: Connection, status: string): void {
    const isBack = status === "connected" && this.connectionStatus !== "connected";
    const sent = [...this._futures.values()]
      .filter(({ _status }) => (_status & GOT_REPLY_OR_IDLE) === 0)
      .map(({ msg }) => msg)
      .filter((msg) => !this._pendingMessages.includes(msg));
    update.call(this, status);
    if (isBack) for (const message of sent) this._sendMessage(message);
  };
}

/** The server likewise sends again whatever it cannot be sure has arrived, such as the news that a kernel has died. */
export function ignoreRepeatedMessages(): void {
  const prototype = KernelConnection.prototype as unknown as Connection;
  const handle = prototype._handleMessage;
  const seen = new WeakMap<Connection, Set<string>>();
  prototype._handleMessage = async function (this: Connection, message): Promise<void> {
    const ids = seen.get(this) ?? new Set<string>();
    if (ids.has(message.header.msg_id)) return;
    seen.set(this, ids.add(message.header.msg_id));
    if (ids.size > MOST_IDS_REMEMBERED) ids.delete(ids.values().next().value!);
    return handle.call(this, message);
  };
}
