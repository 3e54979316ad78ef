import { setImmediate as nextTurn } from "node:timers/promises";
import type { Figure } from "../../figures/view";
import type { MimeBundle } from "../../notebook/format";
import { PLOTLY_TYPE, SVG_TYPE, stillForms } from "../bundle";
import type { Content, Header } from "../wire";
import { SvgDrawer } from "./svg-drawer";

interface Item {
  readonly type: string;
  readonly content: Content;
  readonly parent: Partial<Header>;
}

/** Publishes messages in the order given, drawing each figure's SVG on the way. */
export class Outbox {
  private queue: Item[] = [];
  private draining: Promise<void> | undefined;
  private hurried = false;
  private readonly drawer = new SvgDrawer();

  constructor(private readonly publish: (type: string, content: Content, parent: Partial<Header>) => void) {}

  add(type: string, content: Content, parent: Partial<Header>): void {
    const last = this.queue.at(-1);
    // A thousand printed lines make one message, which a browser takes in far faster.
    if (
      type === "stream" &&
      last?.type === type &&
      last.parent.msg_id === parent.msg_id &&
      last.content.name === content.name
    ) {
      last.content.text += content.text as string;
    } else this.queue.push({ type, content, parent });
    this.draining ??= this.drain();
  }

  /** Resolves once all that was added so far is sent, whatever a timer in some cell adds meanwhile. */
  emptied(): Promise<void> {
    return new Promise((resolve) => this.add("marker", { resolve }, {}));
  }

  /** After an interrupt, figures that are still waiting go without their SVG. */
  hurry(): void {
    this.hurried = this.draining !== undefined;
    this.drawer.abandon();
  }

  private async addSvg(bundle: MimeBundle): Promise<void> {
    const description = String(bundle["text/plain"] ?? "");
    const svg = await this.drawer.draw({ ...(bundle[PLOTLY_TYPE] as Figure), kind: "figure", description });
    if (svg) Object.assign(bundle, { ...stillForms(svg, description), ...bundle });
  }

  private async drain(): Promise<void> {
    while (this.queue.length > 0) {
      await nextTurn();
      for (const { type, content, parent } of this.queue.splice(0)) {
        const bundle = content.data as MimeBundle | undefined;
        if (bundle?.[PLOTLY_TYPE] && !bundle[SVG_TYPE] && !this.hurried) await this.addSvg(bundle);
        if (type === "marker") (content.resolve as () => void)();
        else this.publish(type, content, parent);
      }
    }
    this.draining = undefined;
    this.hurried = false;
  }
}
