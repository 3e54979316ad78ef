import { randomUUID } from "node:crypto";
import { KernelClient } from "../../kernel-client";
import { KERNEL_NAME } from "../../kernel-spec";
import { type KernelMessage, newMessage } from "../../wire";

/** As in Jupyter, a kernel that dies is started again, unless it keeps dying as soon as it has started. */
const MOST_QUICK_DEATHS = 5;
const STABLE_AFTER_MS = 10_000;
const HANG_UP_AFTER_MS = 5000;
const MOST_MISSED_MESSAGES = 10_000;

/** A browser's line to a kernel. */
export interface Listener {
  /** Stays the same when a page connects again. */
  readonly clientId: string;
  deliver(message: KernelMessage): void;
  close(): void;
}

export interface KernelModel {
  readonly id: string;
  readonly name: string;
  readonly last_activity: Date;
  readonly execution_state: string;
  readonly connections: number;
}

/** A kernel as the server keeps it: its state, its listeners, and its coming back to life. */
export class LabKernel {
  readonly id = randomUUID();
  private readonly client: KernelClient;
  private readonly listeners = new Set<Listener>();
  /** The client that sent each request that awaits its reply. */
  private readonly askers = new Map<string, string>();
  /** What the last page to leave has missed since, should it come back (after a laptop's sleep, say). */
  private missed?: { clientId: string; messages: KernelMessage[] };
  private state = "starting";
  private lastActivity = new Date();
  private startedAt = Date.now();
  private quickDeaths = 0;

  constructor(
    cwd: string,
    private readonly onEnd: () => void,
  ) {
    this.client = new KernelClient(cwd);
    this.client.on("message", (message) => this.distribute(message));
    this.client.on("death", (reason) => this.revive(reason));
    this.start();
  }

  get model(): KernelModel {
    return {
      id: this.id,
      name: KERNEL_NAME,
      last_activity: this.lastActivity,
      execution_state: this.state,
      connections: this.listeners.size,
    };
  }

  attach(listener: Listener): void {
    this.listeners.add(listener);
    if (this.missed?.clientId === listener.clientId) this.missed.messages.forEach(listener.deliver);
    this.missed = undefined;
  }

  detach(listener: Listener): void {
    this.listeners.delete(listener);
    if (this.listeners.size === 0) this.missed = { clientId: listener.clientId, messages: [] };
  }

  send(message: KernelMessage, from: Listener): void {
    if (message.header.msg_type.endsWith("_request")) this.askers.set(message.header.msg_id, from.clientId);
    this.client.send(message);
  }

  interrupt(): void {
    this.client.interrupt();
  }

  async restart(): Promise<void> {
    this.state = "starting";
    this.askers.clear();
    await this.client.restart();
  }

  async shutDown(): Promise<void> {
    this.state = "dead";
    await this.client.shutdown();
    // The page that asked hangs up by itself. Were we first, it would report a lost connection and try again.
    setTimeout(() => this.listeners.forEach((listener) => listener.close()), HANG_UP_AFTER_MS).unref();
    this.onEnd();
  }

  private start(): void {
    this.startedAt = Date.now();
    this.client.start().catch((error: Error) => console.error(error.message));
  }

  private revive(reason: string): void {
    if (this.state === "dead") return;
    console.error(`A kernel died: ${reason}.`);
    this.quickDeaths = Date.now() - this.startedAt < STABLE_AFTER_MS ? this.quickDeaths + 1 : 1;
    const hopeless = this.quickDeaths > MOST_QUICK_DEATHS;
    this.askers.clear();
    this.distribute(
      newMessage("iopub", "status", { execution_state: hopeless ? "dead" : "restarting" }, this.id),
    );
    if (hopeless) void this.shutDown();
    else this.start();
  }

  /** What is published goes to every page; a reply only to the page that asked. */
  private distribute(message: KernelMessage): void {
    if (this.state === "dead") return;
    const { channel, header, parent_header, content } = message;
    this.lastActivity = new Date();
    if (header.msg_type === "status") this.track(String(content.execution_state), parent_header.msg_type);

    const request = parent_header.msg_id ?? "";
    const asker = this.askers.get(request);
    if (header.msg_type.endsWith("_reply")) this.askers.delete(request);
    const isFor = ({ clientId }: { clientId: string }): boolean => channel === "iopub" || clientId === asker;
    for (const listener of this.listeners) if (isFor(listener)) listener.deliver(message);
    if (this.missed && isFor(this.missed) && this.missed.messages.push(message) > MOST_MISSED_MESSAGES) {
      this.missed = undefined;
    }
  }

  /** The kernel answers other requests while a cell runs, and their "idle" must not hide that it is busy. */
  private track(state: string, requestType: string | undefined): void {
    if (requestType === undefined || requestType === "execute_request") this.state = state;
    else if (this.state !== "busy") this.state = "idle";
  }
}
