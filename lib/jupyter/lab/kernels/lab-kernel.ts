import { randomUUID } from "node:crypto";
import { KernelClient } from "../../kernel-client";
import { KERNEL_NAME } from "../../kernel-spec";
import { type KernelMessage, newMessage } from "../../wire";
import { Line, type Listener } from "./line";

/** As in Jupyter, a kernel that dies is started again, unless it keeps dying as soon as it has started. */
const MOST_QUICK_DEATHS = 5;
const STABLE_AFTER_MS = 10_000;
const HANG_UP_AFTER_MS = 5000;
const MOST_ABSENT_PAGES = 10;
const MOST_REQUESTS_REMEMBERED = 10_000;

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
  /** By client. A page that has left may come back. */
  private readonly lines = new Map<string, Line>();
  /** The client that sent each of the latest requests. */
  private readonly askers = new Map<string, string>();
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
      connections: this.listeners().length,
    };
  }

  attach(listener: Listener): void {
    if (!this.lines.has(listener.clientId)) this.lines.set(listener.clientId, new Line());
    this.lines.get(listener.clientId)!.connect(listener);
  }

  detach(listener: Listener): void {
    const line = this.lines.get(listener.clientId);
    if (line?.listener === listener) line.listener = undefined;
    const absent = [...this.lines].filter(([, each]) => !each.listener);
    if (absent.length > MOST_ABSENT_PAGES) this.lines.delete(absent[0][0]);
  }

  /** A page that connects again repeats its unanswered requests, since it cannot tell which of them arrived. */
  send(message: KernelMessage, from: Listener): void {
    const { msg_id, msg_type } = message.header;
    if (msg_type.endsWith("_request")) {
      if (this.askers.get(msg_id) === from.clientId) return;
      this.askers.set(msg_id, from.clientId);
      if (this.askers.size > MOST_REQUESTS_REMEMBERED) this.askers.delete(this.askers.keys().next().value!);
    }
    this.client.send(message);
  }

  interrupt(): void {
    this.client.interrupt();
  }

  async restart(): Promise<void> {
    this.state = "starting";
    await this.client.restart();
  }

  async shutDown(): Promise<void> {
    this.state = "dead";
    await this.client.shutdown();
    // The page that asked hangs up by itself. Were we first, it would report a lost connection and try again.
    setTimeout(() => this.listeners().forEach((listener) => listener.close()), HANG_UP_AFTER_MS).unref();
    this.onEnd();
  }

  private listeners(): Listener[] {
    return [...this.lines.values()].flatMap(({ listener }) => listener ?? []);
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
    this.distribute(
      newMessage("iopub", "status", { execution_state: hopeless ? "dead" : "restarting" }, this.id),
    );
    if (hopeless) void this.shutDown();
    else this.start();
  }

  /** What is published goes to every page; a reply only to the page that asked. An absent page gets only its own. */
  private distribute(message: KernelMessage): void {
    if (this.state === "dead") return;
    const { channel, header, parent_header, content } = message;
    this.lastActivity = new Date();
    if (header.msg_type === "status") this.track(String(content.execution_state), parent_header.msg_type);

    const asker = this.askers.get(parent_header.msg_id ?? "");
    for (const [clientId, line] of this.lines) {
      const isForAll =
        channel === "iopub" && (line.listener !== undefined || parent_header.msg_id === undefined);
      if (isForAll || clientId === asker) line.send(message);
    }
  }

  /** The kernel answers other requests while a cell runs, and their "idle" must not hide that it is busy. */
  private track(state: string, requestType: string | undefined): void {
    if (requestType === undefined || requestType === "execute_request") this.state = state;
    else if (this.state !== "busy") this.state = "idle";
  }
}
