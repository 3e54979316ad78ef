import type { IDocumentWidgetOpener } from "@jupyterlab/docmanager";
import type { DocumentRegistry } from "@jupyterlab/docregistry";
import type { WorkDrive } from "./drive";

const MILLISECONDS_TO_SAVE = 400;

/** Keeps the open documents and the stored files in step: a change to either soon reaches the other. */
export class Autosave {
  /** For each open document, the last of its saves and reloads, which run one at a time. */
  private readonly queues = new Map<DocumentRegistry.Context, Promise<void>>();
  /** Not Lab's own `dirty`, which forgets what is typed while a save is under way. */
  private readonly unsaved = new Set<DocumentRegistry.Context>();

  constructor(
    private readonly drive: WorkDrive,
    opener: IDocumentWidgetOpener,
  ) {
    opener.opened.connect((_, { context }) => void context.ready.then(() => this.watch(context)));
    drive.replaced.connect((_, path) => {
      for (const context of this.queues.keys()) if (context.path === path) void this.settle(context);
    });
    // A tab in the background may be frozen or thrown away without another word.
    document.addEventListener("visibilitychange", () => void this.settleAll());
    addEventListener("beforeunload", (event) => {
      if (this.unsaved.size > 0 || drive.files.trouble) event.preventDefault();
      void this.settleAll();
    });
  }

  /** Resolves when everything that has been typed is stored, and every document shows what is stored. */
  async settleAll(): Promise<void> {
    await Promise.all([...this.queues.keys()].map((context) => this.settle(context)));
  }

  private watch(context: DocumentRegistry.Context): void {
    if (this.queues.has(context) || context.isDisposed) return;
    this.queues.set(context, Promise.resolve());
    context.model.contentChanged.connect(() => {
      if (this.unsaved.has(context) || context.model.readOnly) return;
      this.unsaved.add(context);
      setTimeout(() => void this.settle(context), MILLISECONDS_TO_SAVE);
    });
    context.disposed.connect(() => {
      this.queues.delete(context);
      this.unsaved.delete(context);
    });
  }

  private async settle(context: DocumentRegistry.Context): Promise<void> {
    const queue = this.queues.get(context)?.then(async () => {
      if (this.unsaved.delete(context)) await context.save();
      if ((await this.drive.isAhead(context.path)) && !this.unsaved.has(context)) await context.revert();
    });
    // Lab has shown the error itself.
    if (queue)
      await this.queues
        .set(
          context,
          queue.catch(() => {}),
        )
        .get(context);
  }
}
