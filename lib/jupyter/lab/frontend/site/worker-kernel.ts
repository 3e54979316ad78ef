import { KernelMessage } from "@jupyterlab/services";
import type { IKernel } from "@jupyterlite/services";
import { Signal } from "@lumino/signaling";
import { SITE } from "./course-files";
import type { WorkDrive } from "./drive";
import { KernelThread } from "./kernel-thread";

type Content = Record<string, unknown>;
type Request = KernelMessage.IMessage & { content: Content; aborted?: boolean };

/** After a cell fails, the rest of a Run All may still be on its way here. */
const MILLISECONDS_FOR_STRAGGLERS = 50;
/** How long a cell has to stop by itself, and so to keep the variables. */
const MILLISECONDS_TO_STOP = 3000;
const FOR_THE_WORKER = ["execute_request", "complete_request", "inspect_request", "is_complete_request"];
const FIXED_REPLIES: Record<string, Content> = {
  kernel_info_request: {
    protocol_version: "5.3",
    implementation: "mcip-kit",
    implementation_version: "1",
    language_info: SITE.kernel.language_info,
    banner: "TypeScript, with mcip-kit, in this browser",
    help_links: [],
  },
  comm_info_request: { comms: {} },
  history_request: { history: [] },
};

/** The page's half of a kernel. It speaks Jupyter's protocol, and stays responsive whatever the worker does. */
export class WorkerKernel implements IKernel {
  readonly id: string;
  readonly name: string;
  readonly location: string;
  readonly ready = Promise.resolve();
  readonly disposed = new Signal<this, void>(this);
  isDisposed = false;
  private readonly sendMessage: IKernel.SendMessage;
  /** In order of arrival. The first is the one being served. */
  private readonly requests: Request[] = [];
  /** Output goes to the cell that ran last, even once it has finished. */
  private lastCell: Request | undefined;
  /** Taken at the first use, so that a notebook that is only read costs no memory. */
  private thread: KernelThread | undefined;
  private count = 0;

  constructor(
    { id, name, location, sendMessage }: IKernel.IOptions,
    private readonly drive: WorkDrive,
  ) {
    [this.id, this.name, this.location, this.sendMessage] = [id, name, location, sendMessage];
    KernelThread.prepare(drive, location);
  }

  /** Returns at once, because JupyterLite's own queue drops waiting cells without a reply. */
  async handleMessage(message: KernelMessage.IMessage): Promise<void> {
    if (this.requests.push(message as Request) === 1) void this.serve();
  }

  interrupt(): void {
    const [running] = this.requests;
    if (!running) return;
    this.abortWaitingCells();
    this.thread?.interrupt();
    setTimeout(() => {
      if (this.requests[0] !== running) return;
      const message =
        "The cell could be stopped only by starting the kernel afresh. Run the cells above it again.";
      this.thread?.end(Object.assign(new Error(message), { name: "Interrupted" }));
    }, MILLISECONDS_TO_STOP);
  }

  dispose(): void {
    if (this.isDisposed) return;
    this.isDisposed = true;
    this.abortWaitingCells();
    this.thread?.end(new Error("The kernel was shut down."));
    this.disposed.emit();
  }

  private async serve(): Promise<void> {
    for (; this.requests.length > 0 && !this.isDisposed; this.requests.shift()) {
      const [request] = this.requests;
      const type = request.header.msg_type;
      this.send(request, "status", { execution_state: "busy" });
      let answer = FIXED_REPLIES[type];
      if (request.aborted) answer = { status: "aborted" };
      else if (type === "execute_request") answer = await this.execute(request);
      else if (FOR_THE_WORKER.includes(type)) answer = await this.ask(request);
      if (answer)
        this.send(request, type.replace(/request$/, "reply"), { status: "ok", ...answer }, request.channel);
      this.send(request, "status", { execution_state: "idle" });
    }
  }

  private async execute(request: Request): Promise<Content> {
    const { silent, code, stop_on_error } = request.content;
    if (!silent) {
      this.lastCell = request;
      this.send(request, "execute_input", { code, execution_count: ++this.count });
    }
    const answer = await this.ask(request);
    if (answer.status === "error") {
      const { ename, evalue, traceback } = answer;
      if (!silent) this.send(request, "error", { ename, evalue, traceback });
      await new Promise((resolve) => setTimeout(resolve, MILLISECONDS_FOR_STRAGGLERS));
      if (stop_on_error !== false) this.abortWaitingCells();
    }
    return { execution_count: this.count, payload: [], user_expressions: {}, ...answer };
  }

  private async ask({ header, content, metadata }: Request): Promise<Content> {
    this.thread ??= KernelThread.take(this.drive, this.location);
    this.thread.publish = (type, output) => this.lastCell && this.send(this.lastCell, type, output);
    try {
      return await this.thread.ask({ type: header.msg_type, content, metadata, count: this.count });
    } catch (error) {
      const { name, message } = error as Error;
      this.thread = undefined;
      return { status: "error", ename: name, evalue: message, traceback: [`${name}: ${message}`] };
    }
  }

  private abortWaitingCells(): void {
    for (const request of this.requests) request.aborted = request.header.msg_type === "execute_request";
  }

  private send({ header }: Request, msgType: string, content: Content, channel = "iopub"): void {
    if (this.isDisposed) return;
    const options = { msgType, channel, content, session: header.session, parentHeader: header };
    this.sendMessage(
      KernelMessage.createMessage(options as KernelMessage.IOptions<KernelMessage.IStatusMsg>),
    );
  }
}
