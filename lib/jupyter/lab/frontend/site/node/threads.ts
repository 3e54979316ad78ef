// node:worker_threads, over Web Workers. The page starts a kernel the same way as a kernel starts a grading thread.

/** The first message to a thread. */
export interface ThreadStart {
  /** The addresses of this runtime and of kit.json. */
  readonly runtime: string;
  readonly kit: string;
  /** The file to run, on the thread's disk. */
  readonly main: string;
  readonly workerData?: unknown;
}

type Listener = (value: never) => void;

/** One end of the line between two threads. Its events are "message" and "error". */
export class Port {
  private listeners: { event: string; listener: Listener }[] = [];

  constructor(private readonly target: { postMessage(message: unknown): void }) {}

  on(event: string, listener: Listener): this {
    this.listeners.push({ event, listener });
    return this;
  }

  off(event: string, listener: Listener): this {
    this.listeners = this.listeners.filter((entry) => entry.event !== event || entry.listener !== listener);
    return this;
  }

  emit(event: string, value: unknown): void {
    for (const entry of [...this.listeners]) if (entry.event === event) entry.listener(value as never);
  }

  postMessage(message: unknown): void {
    this.target.postMessage(message);
  }
}

export class Thread extends Port {
  private readonly worker: Worker;

  constructor(start: ThreadStart) {
    const worker = new Worker(start.runtime);
    super(worker);
    this.worker = worker;
    worker.onmessage = ({ data }) => this.emit("message", data);
    worker.onerror = (event) => {
      event.preventDefault();
      this.emit("error", new Error(event.message || `${start.runtime} did not load.`));
    };
    worker.postMessage(start);
  }

  async terminate(): Promise<void> {
    this.worker.terminate();
  }

  /** In Node these say whether a thread keeps its process alive. A page lives on regardless. */
  ref(): void {}
  unref(): void {}
}
