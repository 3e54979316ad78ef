// Packing: the reader makes the three moves, while a heaviest packing charges the sets in its way.
import { findPackingMove } from "../../../../approx/plain/set-packing";
import type { Instance } from "../../../../core/instance";
import type { Selection } from "../../../../core/selection";
import * as rules from "../../../../explorables/rules/packing";
import { basicSets } from "../../../../explorables/subject";
import { type Charge, charges as chargesOf } from "../../../../approx/charges";
import { shortInteger } from "../../../../figures/text";
import { type Child, type Sketch, classes, h } from "./dom";
import type { Game, Page, Status } from "./game";
import { History } from "./history";
import { button, fill, row, scores, stretched } from "./widgets";

type Sets = readonly Selection[];

const HELP =
  "Click or tap a set to bring it in by one of the three moves: add a set that fits, trade a four for a three, " +
  "or trade a three for two threes. Click one of your own to take it out, which is no move but lets you try " +
  "another start. By keyboard: Tab to a set, and press Enter.";
const TAGS = {
  add: "add",
  "four-to-three": "for a four",
  "three-to-two-threes": "two for one",
  none: "blocked",
};

export function packingGame(multisets: Instance, start: Sets, page: Page): Game {
  const sets = basicSets(multisets);
  const text = (set: Selection): string => rules.setText(multisets, set);
  /** The first of the two threes of a trade, while the second is being chosen. */
  let trade: { first: Selection; partners: Sets; blockers: Sets } | undefined;
  let refusal: string | undefined;
  let pointedAt: Selection | undefined;
  const listed = (set: Selection): Selection => sets.find((each) => each.join("|") === set.join("|"))!;
  const history = new History<Sets>(start.map(listed), () => {
    trade = refusal = undefined;
    page.redraw();
  });

  function swap(removed: Sets, added: Sets): void {
    history.set([...history.now.filter((set) => !removed.includes(set)), ...added]);
  }

  function choose(set: Selection): void {
    if (trade?.partners.includes(set)) return swap(trade.blockers, [trade.first, set]);
    const cancelled = trade?.first === set;
    trade = refusal = undefined;
    page.redraw();
    if (cancelled) return;
    if (history.now.includes(set)) return swap([set], []);
    const entry = rules.entryOf(set, sets, history.now);
    if (entry.move === "none") refusal = `No move brings in ${text(set)}. ${entry.why}`;
    else if (entry.move === "three-to-two-threes") trade = { first: set, ...entry };
    else swap(entry.blockers, [set]);
  }

  function point(set: Selection | undefined): void {
    pointedAt = set;
    page.redraw();
  }

  function offer(set: Selection): Sketch {
    const packed = history.now.includes(set);
    const { move } = rules.entryOf(set, sets, history.now);
    const open = trade ? trade.partners.includes(set) : move !== "none";
    const tag = packed ? "✓ yours" : trade?.first === set ? "first" : trade && open ? "second" : TAGS[move];
    return h(
      "button.set",
      {
        class: classes({
          filled: packed,
          blocked: !packed && !open && trade?.first !== set,
          chosen: trade?.first === set,
        }),
        style: fillOf(set),
        "aria-label": `${text(set)}: ${tag}`,
        "aria-pressed": String(packed),
        onclick: () => choose(set),
        onpointerenter: () => point(set),
        onpointerleave: () => point(undefined),
        onfocus: () => point(set),
        onblur: () => point(undefined),
      },
      text(set),
      h("small", {}, tag),
    );
  }

  function integers(side: number): Sketch {
    const chips = multisets[side].map((value, position) => {
      const owner = history.now.find((set) => set[side].includes(position));
      const look = classes({ filled: owner, lit: pointedAt?.[side].includes(position) });
      return h("span.tile", { class: look, style: owner && fillOf(owner) }, shortInteger(value));
    });
    return row(multisets, side, h("div.chips", {}, chips));
  }

  return () => {
    const packing = history.now;
    const { value: best, settled } = page.analyst.ask({ about: "packing", multisets });
    const charges = chargesOf(best ?? [], packing);
    const borne = packing.map((_, index) =>
      charges.reduce((total, { to, amount }) => total + (to === index ? amount : 0), 0),
    );
    const move = findPackingMove(sets, packing);
    const shelf = (caption: string, offered: Sets): Child =>
      offered.length > 0 && [h("span.caption", {}, caption), h("div.chips", {}, offered.map(offer))];

    function statusOf(): Status {
      if (refusal) return { text: refusal, tone: "warning" };
      if (trade)
        return {
          text: `${text(trade.first)} can replace ${text(trade.blockers[0])}, together with a second three. Choose it.`,
        };
      if (sets.length === 0) return { text: "These integers have no three and no four. Try others." };
      if (packing.length === 0) return { text: "Click or tap a set to add it." };
      if (move)
        return {
          text:
            move.kind === "add" ? "Another set still fits." : "Nothing more fits, but a trade is possible.",
        };
      if (!best) return { text: "No move is left." };
      if (rules.weightOf(packing) === rules.weightOf(best))
        return {
          text: "No move is left, and no packing is heavier. Can you get stuck below the best?",
          tone: "won",
        };
      return {
        text: `No move is left, yet a packing of weight ${rules.weightOf(best)} exists. Look at the charges.`,
        tone: "won",
      };
    }

    const unknown = settled ? "unknown" : "…";
    return {
      title: "Packing",
      invitation:
        "Make moves until none is left. How heavily can one of your sets be charged along the way, and how heavily at the end?",
      board: [
        [0, 1].map(integers),
        shelf("Threes weigh 2", sets.filter(rules.isThree)),
        shelf(
          "Fours weigh 1",
          sets.filter((set) => !rules.isThree(set)),
        ),
        best && best.length > 0 && chargeGraph(best, packing, charges, borne, text),
        scores({
          "your weight": rules.weightOf(packing),
          "best weight": best ? rules.weightOf(best) : unknown,
          "heaviest charge": best ? Math.max(0, ...borne) : unknown,
        }),
      ],
      status: statusOf(),
      tools: button("Make a move for me", move && (() => swap(move.removed, move.added))),
      help: HELP,
      history,
      subject: { name: "packing", multisets, start: packing },
      snippets: () => rules.packingSnippets(multisets, packing),
    };
  };
}

function fillOf(set: Selection): string {
  return fill(rules.isThree(set) ? 0 : 1);
}

/** The best sets on the left, the reader's on the right, and a line for each charge. */
function chargeGraph(
  best: Sets,
  packing: Sets,
  charges: readonly Charge[],
  borne: readonly number[],
  text: (set: Selection) => string,
): Child {
  const height = (index: number, sets: Sets): number => (index + 0.5) / sets.length;
  const lines = charges.map(({ from, to, amount }) => {
    const [left, right] = [height(from, best), height(to, packing)];
    return h("path", {
      class: classes({ double: amount === 2 }),
      d: `M0 ${left}C.5 ${left} .5 ${right} 1 ${right}`,
    });
  });
  const givers = best.map((set, index) =>
    h(
      "span.chip",
      { class: classes({ filled: charges.some(({ from }) => from === index) }), style: fillOf(set) },
      text(set),
    ),
  );
  const bearers = packing.map((set, index) =>
    h(
      "span.bearer",
      {},
      h("span.chip.filled", { style: fillOf(set) }, text(set)),
      h("b.charge", { key: borne[index], "aria-label": `charged ${borne[index]}` }, borne[index]),
    ),
  );
  return [
    h(
      "div.charges",
      {},
      h("span.caption", {}, "A heaviest packing"),
      h("span"),
      h("span.caption", {}, "Yours, and its charges"),
      h("div.column", {}, givers),
      h("div.wires", {}, stretched("svg", lines)),
      h("div.column", {}, bearers),
    ),
    h(
      "span.caption",
      {},
      "A set on the left charges 1 to each of yours that it meets. A three that meets only one charges it 2 (thick).",
    ),
  ];
}
