import { dirname } from "node:path";
import { KERNEL_NAME } from "../../kernel-spec";
import { HttpError } from "../http-error";
import { apiPath } from "../request";
import { type ServedFolder, isFolder } from "../served-folder";
import { LabKernel } from "./lab-kernel";

/** A kernel takes memory, so one that no page has asked for is not kept long. */
const SPARE_LIFE_MS = 120_000;

/** The running kernels, by id. */
export class KernelPool {
  private readonly kernels = new Map<string, LabKernel>();
  private spare?: { cwd: string; kernel: LabKernel };
  private closed = false;

  constructor(private readonly folder: ServedFolder) {}

  list(): LabKernel[] {
    return [...this.kernels.values()].filter(
      (kernel) => kernel !== this.spare?.kernel && kernel.model.execution_state !== "dead",
    );
  }

  find(id: string): LabKernel | undefined {
    return this.list().find((kernel) => kernel.id === id);
  }

  get(id: string): LabKernel {
    const kernel = this.find(id);
    if (kernel) return kernel;
    throw new HttpError(404, `Kernel does not exist: ${id}`);
  }

  /** Starts a kernel in the nearest folder of a path. It takes messages at once, and answers when it is up. */
  start(name: string | undefined, path: string): LabKernel {
    if (this.closed) throw new HttpError(503, "The server is shutting down.");
    if (name && name !== KERNEL_NAME) {
      throw new HttpError(501, `There is no kernel "${name}" here. Choose the TypeScript kernel.`);
    }
    const cwd = this.nearestFolder(path);
    const { spare } = this;
    if (spare?.cwd !== cwd || spare.kernel.model.execution_state === "dead") return this.launch(cwd);
    this.spare = undefined;
    return spare.kernel;
  }

  /** Starts the kernel that a notebook is about to ask for, so that it comes up while the browser does. */
  prepare(path: string): void {
    const cwd = this.nearestFolder(path);
    const spare = (this.spare = { cwd, kernel: this.launch(cwd) });
    setTimeout(() => void (this.spare === spare && spare.kernel.shutDown()), SPARE_LIFE_MS).unref();
  }

  private nearestFolder(path: string): string {
    let cwd = this.folder.locate(apiPath(path));
    while (cwd !== this.folder.root && !isFolder(cwd)) cwd = dirname(cwd);
    return cwd;
  }

  private launch(cwd: string): LabKernel {
    const kernel: LabKernel = new LabKernel(cwd, () => this.kernels.delete(kernel.id));
    this.kernels.set(kernel.id, kernel);
    return kernel;
  }

  /** Resolves once every kernel's process is gone. */
  async close(): Promise<void> {
    this.closed = true;
    await Promise.all([...this.kernels.values()].map((kernel) => kernel.shutDown()));
  }
}
