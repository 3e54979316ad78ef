import { randomUUID } from "node:crypto";
import { EventEmitter } from "node:events";
import { KernelProcess, newConnection } from "./kernel-process";
import { outOfMemoryError } from "./out-of-memory";
import { type Content, type Header, type KernelMessage, newMessage } from "./wire";

const MILLISECONDS_BETWEEN_GREETINGS = 100;
const MILLISECONDS_TO_SHUT_DOWN = 2000;

export interface Response {
  /** The content of the reply. Its `status` is "ok", "error" or "aborted". */
  readonly reply: Content;
  /** What the kernel published because of the request, less its status messages. */
  readonly published: KernelMessage[];
}

interface Events {
  /** Everything that the kernel sends, on any channel. */
  message: [message: KernelMessage];
  /** The kernel ended without being asked to by `shutdown` or `restart`. It can be restarted. */
  death: [reason: string];
}

/** Starts the kernel in a folder and talks to it. Listeners stay attached across restarts. */
export class KernelClient extends EventEmitter<Events> {
  private readonly session = randomUUID();
  private running: KernelProcess | undefined;
  /** Starts and stops take turns, so that two at once cannot leave a process behind. */
  private turn: Promise<unknown> = Promise.resolve();
  private turnsWaiting = 0;
  private held: KernelMessage[] = [];

  constructor(private readonly cwd: string) {
    super();
    this.setMaxListeners(0);
  }

  /** The id of the kernel's process, while there is one. */
  get pid(): number | undefined {
    return this.running?.child.pid;
  }

  /** Resolves once the kernel answers and none of its output can be missed. */
  start(): Promise<void> {
    return this.inTurn(() => this.launch());
  }

  restart(): Promise<void> {
    return this.inTurn(() => this.stop().then(() => this.launch()));
  }

  /** Resolves once the process is gone, even if it was busy. */
  shutdown(): Promise<void> {
    return this.inTurn(() => this.stop());
  }

  /** Signs and sends a message as it is. During a start it is held until the kernel is up; a dead kernel drops it. */
  send(message: KernelMessage): void {
    if (this.turnsWaiting > 0) this.held.push(message);
    else this.running?.send(message);
  }

  interrupt(): void {
    this.send(newMessage("control", "interrupt_request", {}, this.session));
  }

  execute(code: string): Promise<Response> {
    return this.request("execute_request", { code, silent: false, store_history: true, allow_stdin: false });
  }

  /** Sends a request on the shell channel and gathers all that comes of it. Rejects if the kernel ends first. */
  async request(type: string, content: Content): Promise<Response> {
    await this.turn;
    const { running } = this;
    if (!running) throw new Error("The kernel is not running.");
    const request = newMessage("shell", type, content, this.session);
    const published: KernelMessage[] = [];
    let reply: Content | undefined;
    let idle = false;
    running.send(request);
    return this.waitFor(running, (message) => {
      if (message.parent_header.msg_id !== request.header.msg_id) return undefined;
      if (message.channel === "shell") reply = message.content;
      else if (message.header.msg_type === "status") idle = message.content.execution_state === "idle";
      else published.push(message);
      return reply && idle ? { reply, published } : undefined;
    });
  }

  private waitFor<T>(running: KernelProcess, read: (message: KernelMessage) => T | undefined): Promise<T> {
    return new Promise((resolve, reject) => {
      const listener = (message: KernelMessage): void => {
        const result = read(message);
        if (result === undefined) return;
        this.off("message", listener);
        resolve(result);
      };
      this.on("message", listener);
      void running.ended.then((reason) => {
        this.off("message", listener);
        reject(new Error(`The kernel stopped: ${reason}.`));
      });
    });
  }

  private inTurn(change: () => Promise<void>): Promise<void> {
    this.turnsWaiting++;
    const done = this.turn.then(change).finally(() => {
      if (--this.turnsWaiting === 0) for (const message of this.held.splice(0)) this.send(message);
    });
    this.turn = done.catch(() => {});
    return done;
  }

  private async launch(): Promise<void> {
    if (this.running) return;
    const connection = await newConnection();
    let lastCell: Partial<Header> | undefined;
    const running = new KernelProcess(connection, this.cwd, (message) => {
      if (message.header.msg_type === "execute_input") lastCell = message.parent_header;
      this.emit("message", message);
    });
    this.running = running;
    void running.ended.then((reason) => {
      if (this.running !== running) return;
      this.running = undefined;
      if (running.ranOutOfMemory && lastCell) {
        const error = outOfMemoryError(
          "That ended the kernel, so its variables are gone: run the cells above again.",
        );
        this.emit("message", newMessage("iopub", "error", error, this.session, lastCell));
      }
      this.emit("death", reason);
    });

    // What is published before our subscription takes effect is lost, so ask until something arrives.
    const greet = (): void => running.send(newMessage("shell", "kernel_info_request", {}, this.session));
    const greeting = setInterval(greet, MILLISECONDS_BETWEEN_GREETINGS);
    try {
      await this.waitFor(running, ({ channel }) => channel === "iopub" || undefined);
      running.forgetKey();
    } finally {
      clearInterval(greeting);
    }
  }

  private async stop(): Promise<void> {
    const { running } = this;
    if (!running) return;
    this.running = undefined;
    running.send(newMessage("control", "shutdown_request", { restart: false }, this.session));
    const deadline = setTimeout(() => running.child.kill("SIGKILL"), MILLISECONDS_TO_SHUT_DOWN);
    await running.ended;
    clearTimeout(deadline);
  }
}
