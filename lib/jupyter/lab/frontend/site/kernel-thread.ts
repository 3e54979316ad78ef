import type { FileChanges, FromKernel, KernelRequest } from "../../../site/config";
import type { WorkDrive } from "./drive";
import type { Thread } from "./node/threads";
import { startThread } from "./start-thread";
import { bytesOf, storedFile } from "./stored-file";

type Content = Record<string, unknown>;
export type Publish = (type: string, content: Content) => void;

let spare: KernelThread | undefined;

/** The worker that runs one kernel's cells, with its own copy of the reader's files. */
export class KernelThread {
  publish: Publish = () => {};
  private readonly thread: Thread;
  /** The files that have changed since the worker's copy was made; undefined until there is a copy. */
  private stale: Set<string> | undefined;
  private lifeline: string | undefined;
  private ended: Error | undefined;
  private waiting:
    { resolve(reply: FromKernel & { kind: "reply" }): void; reject(error: Error): void } | undefined;

  /** Starts a worker before it is needed, since loading the compiler takes a second or two. */
  static prepare(drive: WorkDrive, folder: string): KernelThread {
    if (spare?.folder !== folder) spare?.end(new Error("It is not needed."));
    if (!spare || spare.ended) spare = new KernelThread(drive, folder);
    return spare;
  }

  static take(drive: WorkDrive, folder: string): KernelThread {
    const thread = KernelThread.prepare(drive, folder);
    spare = undefined;
    return thread;
  }

  private constructor(
    private readonly drive: WorkDrive,
    private readonly folder: string,
  ) {
    this.thread = startThread("kernel", folder)
      .on("error", (error: Error) => this.end(new Error(`The kernel cannot go on: ${error.message}`)))
      .on("message", (message: FromKernel) =>
        message.kind === "reply"
          ? this.waiting?.resolve(message)
          : this.publish(message.type, message.content),
      );
    drive.files.changed.connect(this.markStale, this);
  }

  /** One request at a time. Rejects if the worker is ended first. */
  async ask(request: Omit<KernelRequest, "files" | "lifeline">): Promise<Content> {
    const lifeline = (this.lifeline = URL.createObjectURL(new Blob()));
    try {
      const files = await this.staleFiles();
      const reply = await new Promise<FromKernel & { kind: "reply" }>((resolve, reject) => {
        if (this.ended) return reject(this.ended);
        this.waiting = { resolve, reject };
        this.thread.postMessage({ ...request, files, lifeline } satisfies KernelRequest);
      });
      await this.store(reply.files);
      return reply.content;
    } finally {
      URL.revokeObjectURL(lifeline);
    }
  }

  /** A busy worker hears no message, and shared memory needs special headers. But it can see that a blob is gone. */
  interrupt(): void {
    if (this.lifeline) URL.revokeObjectURL(this.lifeline);
  }

  end(reason: Error): void {
    this.ended = reason;
    this.drive.files.changed.disconnect(this.markStale, this);
    void this.thread.terminate();
    this.waiting?.reject(reason);
  }

  private markStale(_: unknown, { key }: { key: string }): void {
    this.stale?.add(key);
  }

  private async staleFiles(): Promise<FileChanges> {
    const stale = this.stale;
    this.stale = new Set();
    const changes: FileChanges = new Map();
    for (const path of stale ?? (await this.drive.files.keys())) {
      const file = await this.drive.read(path);
      changes.set(path, file && (file.type === "directory" ? "folder" : bytesOf(file)));
    }
    return changes;
  }

  /** What a cell wrote or deleted. */
  private async store(changes: FileChanges): Promise<void> {
    for (const [path, content] of changes) {
      if (content === null) await this.drive.delete(path);
      else if (content === "folder") await this.drive.put(storedFile(path));
      else await this.drive.put(storedFile(path, content, (await this.drive.read(path))?.origin));
    }
  }
}
