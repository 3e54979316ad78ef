// Groups: deal the integers, and compare the parts and the groups with the integers.
import { cutInOrder } from "../../../../core/cut-in-order";
import { type Instance, integerCount, multisetName } from "../../../../core/instance";
import { range, sum } from "../../../../core/integers";
import { rmpToCip } from "../../../../core/related-partition";
import { type Selection, selectedValues } from "../../../../core/selection";
import * as rules from "../../../../explorables/rules/groups";
import { counted, shortInteger } from "../../../../figures/text";
import { type Child, type Sketch, classes, h } from "./dom";
import { follow } from "./drag";
import type { Game, Page, Status } from "./game";
import { History } from "./history";
import { fill, optimumText, piece, row, scores } from "./widgets";

const HELP =
  "Click or tap an integer to deal it to the group that you are making, and again to take it back. " +
  "You can also drag it to any group. By keyboard: Tab to an integer, and press Enter.";
/** The `data-heap` of the integers that are in no heap. */
const REST = -1;

export function groupsGame(multisets: Instance, page: Page): Game {
  const history = new History<rules.Heaps>([], () => page.redraw());
  let held: { tile: string; dx: number; dy: number } | undefined;

  /** `place` tells an integer's tile in the top rows from its tile in a group. */
  function tile(side: number, position: number, place: "top" | "card"): Sketch {
    const heaps = history.now;
    const heap = rules.heapOf(heaps, side, position);
    const name = `${place} ${side} ${position}`;
    const move = (to: number): void => {
      if (to !== heap) history.set(rules.deal(multisets, heaps, side, position, to));
    };
    const onpointerdown = (down: PointerEvent): void =>
      follow(down, {
        move(dx, dy) {
          held = { tile: name, dx, dy };
          page.redraw();
        },
        drop(event) {
          held = undefined;
          const under = event ? page.root.elementsFromPoint(event.clientX, event.clientY) : [];
          const target = under.find((element) => element.hasAttribute("data-heap"));
          if (target) move(Number(target.getAttribute("data-heap")));
          page.redraw();
        },
      });
    const moved = held?.tile === name ? `translate:${held.dx}px ${held.dy}px` : "";
    return h(
      "button.tile",
      {
        key: position,
        class: classes({ filled: heap !== REST, held: moved }),
        style: (heap === REST ? "" : fill(heap)) + moved,
        tabindex: place === "card" && -1,
        "aria-label": `${multisets[side][position]} of ${multisetName(side, multisets.length)}`,
        "aria-pressed": String(heap !== REST),
        onclick: () => move(heap === REST ? rules.openHeap(multisets, heaps) : REST),
        onpointerdown,
      },
      shortInteger(multisets[side][position]),
    );
  }

  /** How a group is cut when its integers are laid end to end. */
  function cutting(group: Selection, style: string): Child {
    const parts = cutInOrder(multisets, group);
    const total = sum(parts.map(({ value }) => value));
    return [
      h(
        "span.wood",
        {},
        parts.map(({ value }) => piece(value, total, style)),
      ),
      h("span.caption", {}, `${integerCount(group)} integers, cut into ${counted(parts.length, "part")}`),
    ];
  }

  function card(heap: Selection, index: number): Sketch {
    const balanced = rules.isBalanced(multisets, heap);
    const sums = selectedValues(multisets, heap).map(sum);
    const rows = heap.map((positions, side) =>
      row(
        multisets,
        side,
        h(
          "div.chips",
          {},
          positions.map((position) => tile(side, position, "card")),
        ),
        h("b.sum", {}, shortInteger(sums[side])),
      ),
    );
    const note = integerCount(heap) === 0 ? "Your next group" : "The sums differ";
    return h(
      "div.card",
      { key: index, "data-heap": index, class: classes({ balanced }), style: fill(index) },
      rows,
      balanced ? cutting(heap, fill(index)) : h("span.caption", {}, note),
    );
  }

  return () => {
    const heaps = history.now;
    const { made, rest, groups } = rules.groupsOf(multisets, heaps);
    const parts = rmpToCip({ multisets, groups }).parts.length;
    const optimum = page.analyst.ask({ about: "optimum", multisets });
    const open = rules.openHeap(multisets, heaps);
    const cards = [...heaps, multisets.map(() => [])].map(
      (heap, index) => (integerCount(heap) > 0 || (index === open && rest)) && card(heap, index),
    );
    const restCard =
      rest &&
      h(
        "div.card.rest",
        { "data-heap": REST },
        h("span", {}, made.length > 0 ? "The rest is a group too" : "All together, they are one group"),
        cutting(rest, ""),
      );
    const top = multisets.map((multiset, side) =>
      row(
        multisets,
        side,
        h(
          "div.chips",
          {},
          multiset.map((_, position) => tile(side, position, "top")),
        ),
      ),
    );
    return {
      title: "Groups",
      invitation:
        "Deal the integers into groups whose rows have equal sums. What changes with each new group, and what does not?",
      board: [
        h("div.pool", { "data-heap": REST }, top),
        tally(integerCount(multisets), parts, groups.length),
        h("div.cards", {}, cards, restCard),
        scores({
          parts,
          groups: groups.length,
          "parts + groups": parts + groups.length,
          "fewest parts": optimumText(optimum),
        }),
      ],
      status: statusOf(multisets, heaps[open], groups, parts === optimum.value?.lowerBound),
      help: HELP,
      history,
      subject: { name: "groups", multisets },
      snippets: () => rules.groupsSnippets(multisets, heaps),
    };
  };
}

/** A mark for each integer, over a mark for each part and each group. */
function tally(integers: number, parts: number, groups: number): Sketch {
  const marks = range(parts + groups).map((at) => h("span.mark", { class: at < parts ? "part" : "group" }));
  return h(
    "div.tally",
    { style: `--marks:${Math.max(integers, parts + groups)}` },
    h("span.caption", {}, `N = ${integers} integers`),
    h(
      "div.marks",
      {},
      range(integers).map(() => h("span.mark")),
    ),
    h("div.marks", {}, marks),
    h(
      "span.caption.ends",
      {},
      h("span", {}, `▬ ${counted(parts, "part")}`),
      h("span", {}, `● ${counted(groups, "group")}`),
    ),
  );
}

function statusOf(
  multisets: Instance,
  open: Selection | undefined,
  groups: readonly Selection[],
  optimal: boolean,
): Status {
  if (open && integerCount(open) > 0) {
    const sums = selectedValues(multisets, open).map((values) => shortInteger(sum(values)));
    return { text: `In this group the sums are ${sums.join(" and ")}. Make them equal.` };
  }
  const lucky = (group: Selection): boolean => cutInOrder(multisets, group).length < integerCount(group) - 1;
  if (multisets.length === 2 && groups.some(lucky))
    return {
      text: "One group is cut into fewer parts than its size suggests. Is there a smaller group inside it?",
    };
  if (optimal)
    return {
      text: `With ${counted(groups.length, "group")}, the parts are as few as they can be.`,
      tone: "won",
    };
  return {
    text:
      groups.length > 1
        ? "Is there a way to make more groups?"
        : "Click or tap some integers of each row that have the same sum.",
  };
}
