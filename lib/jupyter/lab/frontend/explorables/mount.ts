// The frame around every explorable: its title, its status line, Undo, and the panels to edit and to copy.
import { InputError } from "../../../../core/errors";
import type { Snippet } from "../../../../explorables/snippets";
import { type Subject, subjectFromJson } from "../../../../explorables/subject";
import { retyped, subjectText } from "../../../../explorables/typed-subject";
import { Analyst } from "./analyst";
import { type Child, type Sketch, h, patch } from "./dom";
import type { Game, Moment, Page } from "./game";
import { greedyGame } from "./greedy";
import { groupsGame } from "./groups";
import { lemmaGame } from "./lemma";
import { packingGame } from "./packing";
import { planksGame } from "./planks";
import { triplesGame } from "./triples";
import { button } from "./widgets";

/** The build fills these in, from worker.ts and style.css. */
declare const WORKER_SOURCE: string;
declare const STYLE_SHEET: string;

let workerAddress: string | undefined;

export interface MountedExplorable {
  dispose(): void;
}

/** Makes an explorable live inside an element, in the page's text colour. Throws if the data is not one. */
export function mountExplorable(element: HTMLElement, data: unknown): MountedExplorable {
  const frame = new Frame(subjectFromJson(data));
  element.append(frame.host);
  return frame;
}

function gameOf(subject: Subject, page: Page): Game {
  switch (subject.name) {
    case "planks":
      return planksGame(subject.multisets, page);
    case "groups":
      return groupsGame(subject.multisets, page);
    case "greedy":
      return greedyGame(subject.multisets, page);
    case "triples":
      return triplesGame(subject.reduction, page);
    case "packing":
      return packingGame(subject.multisets, subject.start, page);
    case "lemma":
      return lemmaGame(subject, page);
  }
}

/** A page opened from a file may start no worker from another file, but may from a blob. */
function newWorker(): Worker {
  workerAddress ??= URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
  return new Worker(workerAddress);
}

const PANELS = { edit: "Your own numbers", copy: "Copy", help: "Help" } as const;

class Frame implements Page, MountedExplorable {
  readonly host = document.createElement("div");
  /** A shadow root keeps the page's styles out, and ours in. */
  readonly root = this.host.attachShadow({ mode: "open" });
  readonly analyst = new Analyst(newWorker, () => this.redraw());
  private readonly original: Game;
  private game: Game;
  private panel: keyof typeof PANELS | undefined;
  private draft = "";
  private fault = "";
  private copied: string | undefined;
  private due = false;
  private disposed = false;

  constructor(subject: Subject) {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLE_SHEET);
    this.root.adoptedStyleSheets = [sheet];
    this.host.dataset.game = subject.name;
    this.game = this.original = gameOf(subject, this);
    this.draw();
  }

  /** Several changes in one event make one drawing. */
  redraw(): void {
    if (this.due) return;
    this.due = true;
    queueMicrotask(() => {
      this.due = false;
      if (!this.disposed) this.draw();
    });
  }

  dispose(): void {
    this.disposed = true;
    this.analyst.stop();
    this.host.remove();
  }

  private draw(): void {
    const hadFocus = this.root.activeElement;
    patch(this.root, [this.sketch(this.game())]);
    this.host.toggleAttribute("data-searching", this.analyst.busy);
    if (hadFocus && !hadFocus.isConnected)
      this.root.querySelector<HTMLElement>(".board")!.focus({ preventScroll: true });
  }

  private sketch(moment: Moment): Sketch {
    const { title, corner, invitation, board, status, tools, history } = moment;
    const onkeydown = (event: KeyboardEvent): void => {
      const undoing = (event.ctrlKey || event.metaKey) && event.key === "z";
      if (undoing && !(event.target instanceof HTMLTextAreaElement)) history.undo();
    };
    const tabs = Object.entries(PANELS).map(([name, label]) =>
      button(label, () => this.toggle(name as keyof typeof PANELS, moment), {
        class: "quiet",
        "aria-expanded": String(this.panel === name),
      }),
    );
    return h(
      "section",
      { "aria-label": title, onkeydown },
      h("header", {}, h("b.title", {}, title), corner),
      h("p.invitation", {}, invitation),
      h("div.board", { class: `${moment.subject.name}-board`, tabindex: -1 }, board),
      h("p.status", { role: "status", class: status.tone }, status.text),
      h(
        "footer",
        {},
        h(
          "div.tools",
          {},
          tools,
          button("Undo", history.canUndo && (() => history.undo())),
          button("Start again", !history.atStart && (() => history.restart())),
        ),
        h("div.tools", {}, tabs),
      ),
      this.panel === "help" && h("p.panel", {}, moment.help),
      this.panel === "edit" && this.editor(moment.subject),
      this.panel === "copy" &&
        h(
          "div.panel",
          {},
          moment.snippets().map((snippet) => this.copier(snippet)),
        ),
    );
  }

  private toggle(panel: keyof typeof PANELS, { subject }: Moment): void {
    this.panel = this.panel === panel ? undefined : panel;
    [this.draft, this.fault, this.copied] = [subjectText(subject), "", undefined];
    this.redraw();
  }

  private editor(subject: Subject): Child {
    const play = (game: () => Game): void => {
      try {
        this.game = game();
        this.panel = undefined;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        this.fault = error.message;
      }
      this.redraw();
    };
    const oninput = (event: Event): void => void (this.draft = (event.target as HTMLTextAreaElement).value);
    const ofTriples = "reduction" in subject && subject.reduction;
    return h(
      "div.panel",
      {},
      h(
        "label",
        {},
        ofTriples ? "One triple on each line" : "One multiset on each line, all with the same sum",
        h("textarea", {
          rows: this.draft.split("\n").length + 1,
          spellcheck: "false",
          value: this.draft,
          oninput,
        }),
      ),
      this.fault !== "" && h("p.status.warning", { role: "alert" }, this.fault),
      h(
        "div.tools",
        {},
        button("Play these", () => play(() => gameOf(retyped(subject, this.draft), this)), {
          class: "primary",
        }),
        this.game !== this.original && button("Back to the first", () => play(() => this.original)),
      ),
    );
  }

  private copier({ label, code }: Snippet): Child {
    const copy = async (event: Event): Promise<void> => {
      const listing = (event.target as Element).closest(".snippet")!.querySelector("pre")!;
      try {
        await navigator.clipboard.writeText(code);
        this.copied = code;
        this.redraw();
      } catch {
        // A page without leave to use the clipboard can still select the text, for Ctrl+C.
        getSelection()?.selectAllChildren(listing);
      }
    };
    const copying = h(
      "button.tool",
      { onclick: copy, "aria-label": `Copy ${label.toLowerCase()}` },
      this.copied === code ? "✓ Copied" : "Copy",
    );
    return h("div.snippet", {}, h("span", {}, label), copying, h("pre", {}, code));
  }
}
