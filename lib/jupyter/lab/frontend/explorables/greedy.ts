// Greedy: the reader picks each pair.
import type { PickRule } from "../../../../approx/pick-rules";
import type { CutStep } from "../../../../approx/steps";
import { type Instance, integerCount } from "../../../../core/instance";
import { range, sum } from "../../../../core/integers";
import { type Picks, greedySnippets, wholeRun } from "../../../../explorables/rules/greedy";
import { counted, shortInteger } from "../../../../figures/text";
import type { Finding } from "./analyst";
import { type Sketch, classes, h } from "./dom";
import type { Game, Page, Status } from "./game";
import { History } from "./history";
import { fill, optimumText, piece, row, scores, share } from "./widgets";

const HELP =
  "Click or tap one integer of S and one of T. The smaller is cut out of the larger, and becomes a part. " +
  "By keyboard: Tab to an integer, and press Enter.";
const RULES: Partial<Record<PickRule & string, string>> = {
  "in-order": "first with first",
  largest: "largest with largest",
  smallest: "smallest with smallest",
  "largest-smallest": "largest with smallest",
  closest: "the closest pair",
  random: "at random",
};

export function greedyGame(multisets: Instance, page: Page): Game {
  let chosen: { side: number; position: number } | undefined;
  const history = new History<Picks>([], () => {
    chosen = undefined;
    page.redraw();
  });
  /** The sizes of the runs that were finished. */
  const reached = new Set<number>();
  let seed = 0;

  function choose(side: number, position: number): void {
    if (chosen && chosen.side !== side) {
      const pick = side === 1 ? [chosen.position, position] : [position, chosen.position];
      return history.set([...history.now, pick]);
    }
    chosen = chosen?.position === position ? undefined : { side, position };
    page.redraw();
  }

  function plank(side: number, position: number, steps: readonly CutStep[]): Sketch {
    const value = multisets[side][position];
    const cut = steps.flatMap(({ part }, turn) => (part.from[side] === position ? [{ ...part, turn }] : []));
    const left = value - sum(cut.map((part) => part.value));
    return h(
      "button.plank",
      {
        class: classes({ used: left === 0n, wanted: chosen && chosen.side !== side }),
        style: `flex-grow:${(1000 * share(value, sum(multisets[side]))).toFixed(1)}`,
        "aria-label": `${left} of ${"ST"[side]}${left < value ? `, left of ${value}` : ""}`,
        "aria-pressed": String(chosen?.side === side && chosen.position === position),
        "aria-disabled": left === 0n && "true",
        onclick: left > 0n ? () => choose(side, position) : null,
      },
      h("span.grip", {}, left === 0n ? "✓" : shortInteger(left)),
      h(
        "span.wood",
        {},
        cut.map((part) => piece(part.value, value, fill(part.turn))),
        left > 0n && piece(left, value),
      ),
    );
  }

  function finisher(finished: boolean): Sketch {
    const onchange = (event: Event): void => {
      const rule = (event.target as HTMLSelectElement).value as PickRule;
      history.set(
        wholeRun(multisets, finished ? [] : history.now, rule, ++seed).map(({ part }) => part.from),
      );
    };
    const options = Object.entries(RULES).map(([value, words]) => h("option", { value }, words));
    const prompt = h("option", { value: "", hidden: true }, finished ? "Run a rule…" : "Finish by a rule…");
    return h("select.tool", { "aria-label": "Let a rule pick", value: "", onchange }, prompt, options);
  }

  return () => {
    const picks = history.now;
    const run = wholeRun(multisets, picks);
    const steps = run.slice(0, picks.length);
    const finished = steps.length === run.length;
    if (finished) reached.add(steps.length);
    const optimum = page.analyst.ask({ about: "optimum", multisets });
    const worst = Math.max(...reached);
    const rows = multisets.map((multiset, side) =>
      row(
        multisets,
        side,
        h(
          "div.shelf",
          {},
          multiset.map((_, position) => plank(side, position, steps)),
        ),
      ),
    );
    const left = [integerCount(multisets), ...steps.map(({ S, T }) => S.length + T.length)];
    return {
      title: "Be greedy",
      invitation: "Pick each pair yourself, and try to do as badly as you can. How many parts can you force?",
      board: [
        rows,
        h("p.caption.trail", {}, `Integers left after each turn: ${left.join(" → ")}`),
        ladder(integerCount(multisets), steps, reached, optimum),
        scores({
          parts: steps.length,
          optimum: optimumText(optimum),
          "your worst": reached.size > 0 ? worst : "–",
          "worst ÷ optimum":
            reached.size > 0 && optimum.value?.optimal ? ratio(worst, optimum.value.size) : "–",
        }),
      ],
      status: finished ? verdict(steps.length, optimum) : { text: advice(steps.at(-1), chosen?.side) },
      tools: finisher(finished),
      help: HELP,
      history,
      subject: { name: "greedy", multisets },
      snippets: () => greedySnippets(multisets, picks),
    };
  };
}

/** A place for each part, filled turn by turn, with the optimum and the ends of earlier runs marked under it. */
function ladder(
  length: number,
  steps: readonly CutStep[],
  reached: ReadonlySet<number>,
  { value: best }: Finding<"optimum">,
): Sketch {
  const rungs = range(length).map((turn) => {
    const part = steps[turn]?.part;
    const marks = `${best?.optimal && best.size === turn + 1 ? "★" : ""}${reached.has(turn + 1) ? "▲" : ""}`;
    const chip = h(
      "span.chip",
      { class: classes({ filled: part }), style: fill(turn) },
      part && shortInteger(part.value),
    );
    return h("span.rung", {}, chip, h("span.caption", {}, marks));
  });
  return h(
    "div.ladder",
    {},
    h("span.caption", {}, "Your parts (★ is the optimum; ▲ is where a run ended)"),
    h("div.chips", {}, rungs),
  );
}

function ratio(size: number, optimum: number): string {
  const rounded = Number((size / optimum).toFixed(2));
  return `${(100 * size) % optimum === 0 ? "" : "≈"}${rounded}`;
}

function advice(last: CutStep | undefined, chosenSide: number | undefined): string {
  if (chosenSide !== undefined) return `Now pick one of ${"TS"[chosenSide]}.`;
  if (!last) return "Click or tap one integer of S and one of T.";
  const [x, y, part] = [last.x, last.y, last.part].map(({ value }) => shortInteger(value));
  return `${x} with ${y} gave the part ${part}, and used up ${last.x.value === last.y.value ? "both" : "one"} of them.`;
}

function verdict(size: number, { value: best }: Finding<"optimum">): Status {
  const made = `You made ${counted(size, "part")}`;
  if (size === best?.lowerBound) return { text: `${made}, which is the optimum. Is there a worse way?` };
  if (!best?.optimal) return { text: `${made}.` };
  return {
    text: `${made} where ${best.size} will do. Can other picks, or other numbers, do worse still?`,
    tone: "won",
  };
}
