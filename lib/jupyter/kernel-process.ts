import { type ChildProcess, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Dealer, Subscriber } from "zeromq";
import { KERNEL_ARGUMENTS } from "./kernel-spec";
import { V8_OUT_OF_MEMORY } from "./out-of-memory";
import { type Channel, type Connection, type KernelMessage, LOOPBACK, NEVER_BLOCK } from "./wire";
import { addressOf, fromFrames, toFrames } from "./wire";

export async function newConnection(): Promise<Connection> {
  const servers = Array.from({ length: 5 }, () => createServer().listen(0, LOOPBACK));
  await Promise.all(servers.map((server) => once(server, "listening")));
  const [shell_port, iopub_port, stdin_port, control_port, hb_port] = servers.map(
    (server) => (server.address() as AddressInfo).port,
  );
  await Promise.all(servers.map((server) => once(server.close(), "close")));
  const ports = { shell_port, iopub_port, stdin_port, control_port, hb_port };
  return { ...ports, transport: "tcp", ip: LOOPBACK, key: randomUUID(), signature_scheme: "hmac-sha256" };
}

/** One run of the kernel, from spawn to exit, with the sockets that reach it. */
export class KernelProcess {
  readonly child: ChildProcess;
  /** Says how the process ended, once it has and everything of it is cleared away. */
  readonly ended: Promise<string>;
  ranOutOfMemory = false;
  private readonly sockets: Record<Exclude<Channel, "iopub">, Dealer> & { iopub: Subscriber };
  /** It holds the signing key, and mkdtemp makes it private to this user. */
  private readonly folder = mkdtempSync(join(tmpdir(), "mcip-kernel-"));

  constructor(
    private readonly connection: Connection,
    cwd: string,
    onMessage: (message: KernelMessage) => void,
  ) {
    const file = join(this.folder, "connection.json");
    writeFileSync(file, JSON.stringify(connection), { mode: 0o600 });
    this.child = spawn(process.execPath, [...KERNEL_ARGUMENTS, file, String(process.pid)], {
      cwd,
      stdio: ["ignore", "ignore", "pipe"],
      windowsHide: true,
    });

    this.child.stderr!.on("data", (text: Buffer) => {
      process.stderr.write(text);
      this.ranOutOfMemory ||= V8_OUT_OF_MEMORY.test(String(text));
    });

    const receiving = { linger: 0, receiveHighWaterMark: 0, reconnectInterval: 20 };
    // A kernel routes its input requests by the identity of the shell socket, so all share one.
    const options = { ...receiving, ...NEVER_BLOCK, routingId: randomUUID() };
    const [shell, control, stdin] = [1, 2, 3].map(() => new Dealer(options));
    this.sockets = { shell, control, stdin, iopub: new Subscriber(receiving) };
    this.sockets.iopub.subscribe();
    for (const channel of Object.keys(this.sockets) as Channel[]) void this.listen(channel, onMessage);

    this.ended = once(this.child, "exit")
      .then(
        ([status, signal]) => {
          if (this.ranOutOfMemory) return "it ran out of memory";
          return signal ? `it was ended by ${signal}` : `it exited with status ${status}`;
        },
        (error: Error) => `it could not be run in ${cwd} (${error.message})`,
      )
      .finally(() => {
        for (const socket of Object.values(this.sockets)) socket.close();
        this.forgetKey();
      });
  }

  send(message: KernelMessage): void {
    const { channel } = message;
    if (channel !== "shell" && channel !== "control" && channel !== "stdin") return;
    const socket = this.sockets[channel];
    // Sending fails only when the kernel has just ended, and `ended` reports that.
    if (!socket.closed) socket.send(toFrames(message, this.connection)).catch(() => {});
  }

  /** A kernel that answers has read its connection file, so nothing need be left on disk if we are killed. */
  forgetKey(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }

  private async listen(channel: Channel, onMessage: (message: KernelMessage) => void): Promise<void> {
    const socket = this.sockets[channel];
    socket.connect(addressOf(this.connection, channel));
    for await (const frames of socket) {
      const received = fromFrames(frames, channel, this.connection);
      if (received) onMessage(received.message);
    }
  }
}
