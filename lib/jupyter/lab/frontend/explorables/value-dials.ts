// The draggable values of the lemma explorable: a bar for each integer, or a dial for each name in a triple.
import { multisetName } from "../../../../core/instance";
import { range } from "../../../../core/integers";
import type { Selection } from "../../../../core/selection";
import * as rules from "../../../../explorables/rules/lemma";
import { type LemmaSubject, MOST } from "../../../../explorables/subject";
import { shortInteger } from "../../../../figures/text";
import { SIDE_NAMES, sidesOf } from "../../../../reductions/triples";
import { type Child, type Props, type Sketch, classes, h } from "./dom";
import { follow } from "./drag";
import type { History } from "./history";
import { baseSlider, button, fill, percent, row, share } from "./widgets";

const PIXELS_FOR_A_NAME = 18;
const KEY_STEPS: Record<string, number> = {
  ArrowUp: 1,
  ArrowRight: 1,
  ArrowDown: -1,
  ArrowLeft: -1,
  PageUp: 10,
  PageDown: -10,
};
const LARGEST = 10n ** BigInt(MOST.digits - 1);

/** Gives a function that sketches the present values, coloured by these components. */
export function valueDials(history: History<LemmaSubject>): (components: readonly Selection[]) => Child {
  const { reduction } = history.now;
  if (!reduction) return integerBars(history);
  const names = sidesOf(reduction.triples);
  return () => nameDials(history, names, reduction.base);
}

function onArrows(step: (by: number) => void): Props {
  return {
    tabindex: 0,
    role: "slider",
    "aria-orientation": "vertical",
    onkeydown(event) {
      if (!Object.hasOwn(KEY_STEPS, event.key)) return;
      event.preventDefault();
      step(KEY_STEPS[event.key]);
    },
  };
}

function integerBars(history: History<LemmaSubject>): (components: readonly Selection[]) => Child {
  /** The value at the top of the scale. It holds still during a drag, or the bar would slip from the pointer. */
  let frozenTop: bigint | undefined;

  function bar(side: number, position: number, top: bigint, component: number): Sketch {
    const subject = history.now;
    const { multisets } = subject;
    const value = multisets[side][position];
    const changed = (by: bigint): LemmaSubject => ({
      ...subject,
      multisets: rules.withValue(multisets, side, position, value + by > LARGEST ? value : value + by),
    });
    const onpointerdown = (down: PointerEvent): void => {
      const height = (down.currentTarget as Element).parentElement!.clientHeight;
      follow(down, {
        move(_, dy) {
          frozenTop = top;
          const by = BigInt(Math.round((-dy / height) * Number(top)));
          history.drag(changed(value + by > top ? top - value : by));
        },
        drop() {
          frozenTop = undefined;
          history.drop();
        },
      });
    };
    const props = {
      ...onArrows((by) => history.set(changed(BigInt(by)))),
      class: classes({ filled: component >= 0 }),
      style: `height:${percent(Math.min(1, share(value, top)))};${component >= 0 ? fill(component) : ""}`,
      "aria-label": `Integer ${position + 1} of ${multisetName(side, multisets.length)}`,
      "aria-valuemin": 1,
      "aria-valuemax": String(top),
      "aria-valuenow": String(value),
      onpointerdown,
    };
    return h(
      "div.slot",
      {},
      h("div.bar", props, h("span.knob", { title: String(value) }, shortInteger(value))),
    );
  }

  return (components) => {
    const subject = history.now;
    const { multisets } = subject;
    const largest = multisets.flat().reduce((most, value) => (value > most ? value : most));
    const top = frozenTop ?? largest + largest / 3n + 3n;
    const rows = multisets.map((multiset, side) => {
      const name = multisetName(side, multisets.length);
      const resize = (sign: string, next: typeof multiset | undefined, label: string): Sketch =>
        button(sign, next && (() => history.set({ ...subject, multisets: multisets.with(side, next) })), {
          "aria-label": label,
        });
      const bars = range(multiset.length).map((position) =>
        bar(
          side,
          position,
          top,
          components.findIndex((component) => component[side]?.includes(position)),
        ),
      );
      const buttons = [
        resize("+", rules.withOneMore(multiset), `One more integer in ${name}`),
        resize("−", rules.withOneFewer(multiset), `One integer fewer in ${name}`),
      ];
      return row(multisets, side, h("div.bars", {}, bars), h("div.resize", {}, buttons));
    });
    return h("div.dials", {}, rows);
  };
}

/** `names` are those of the first triples, so that an element which drops out can be brought back. */
function nameDials(history: History<LemmaSubject>, names: readonly string[][], firstBase: number): Child {
  const subject = history.now;
  const { triples, base } = subject.reduction!;

  function dial(index: number, side: number): Sketch {
    const name = triples[index][side];
    const renamed = (other: string): string[][] =>
      triples.map((triple, at) => (at === index ? triple.with(side, other) : [...triple]));
    const turned = (by: number): LemmaSubject => {
      const allowed = names[side].flatMap((other) => rules.withTriples(subject, renamed(other), base) ?? []);
      const at = allowed.findIndex(({ reduction }) => reduction!.triples[index][side] === name);
      return allowed.at((at + by) % allowed.length)!;
    };
    const props = {
      ...onArrows((by) => history.set(turned(Math.sign(by)))),
      style: fill([0, 1, 3][side]),
      "aria-label": `${SIDE_NAMES[side]} of triple ${index + 1}`,
      "aria-valuenow": names[side].indexOf(name) + 1,
      "aria-valuetext": name,
      onpointerdown: (down: PointerEvent) =>
        follow(down, {
          tap: () => history.set(turned(1)),
          move: (_, dy) => history.drag(turned(Math.round(-dy / PIXELS_FOR_A_NAME))),
          drop: () => history.drop(),
        }),
    };
    return h("span.tile.filled.dial", props, name);
  }

  const rebase = (next: number): void => history.drag(rules.withTriples(subject, triples, next)!);
  return [
    h(
      "div.chips",
      {},
      triples.map((_, index) =>
        h(
          "span.triple",
          {},
          range(3).map((side) => dial(index, side)),
        ),
      ),
    ),
    baseSlider(base, firstBase, rebase, () => history.drop()),
  ];
}
