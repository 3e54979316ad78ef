// Planks: the levels, the score and the answer. `PlankBench` is the part that is sawn and dragged.
import type { Instance } from "../../../../core/instance";
import { LEVELS } from "../../../../explorables/levels";
import * as rules from "../../../../explorables/rules/planks";
import { counted } from "../../../../figures/text";
import type { Finding } from "./analyst";
import { h } from "./dom";
import type { Game, Page, Status } from "./game";
import { PlankBench } from "./plank-bench";
import { button, checkbox, optimumText, scores } from "./widgets";

const INVITATION = "Saw and reorder the planks until every row holds the same pieces. How few will do?";
const HELP =
  "Click or tap a plank to saw it, and a cut to mend it. Drag a plank along its row to move it. " +
  "Where the units are small, hold for a moment and then slide, to aim finely. " +
  "By keyboard: Tab to a plank, aim the saw with ← and →, saw with Enter, and move the plank with Shift+← and Shift+→.";

/** With no instance, the levels. Their optimum stays hidden until it is reached or asked for. */
export function planksGame(own: Instance | undefined, page: Page): Game {
  const levels = (own ? [{ multisets: own, invitation: INVITATION }] : LEVELS).map((level) => ({
    ...level,
    bench: new PlankBench(level.multisets, page),
    fewest: Infinity,
    solved: false,
    revealed: false,
  }));
  let current = 0;

  function goTo(index: number): void {
    current = index;
    page.redraw();
  }

  return () => {
    const level = levels[current];
    const { multisets, bench } = level;
    const { history } = bench;
    const sawing = history.now;
    const rows = rules.sawnPieces(multisets, sawing);
    const size = rules.sawnPartition(multisets, rows)?.parts.length;
    const optimum = page.analyst.ask({ about: "optimum", multisets });
    const best = optimum.value;
    const won = size !== undefined && size === best?.lowerBound;
    if (!level.revealed) {
      level.fewest = Math.min(level.fewest, size ?? Infinity);
      level.solved ||= won;
    }

    const reveal = (): void => {
      level.revealed = true;
      history.set(rules.sawingOf(best!));
    };
    const sawAtJoints = (on: boolean): void =>
      history.set({ order: sawing.order, cuts: on ? "at-joints" : rules.unsawn(multisets).cuts });
    const pills = levels.map(({ solved }, index) =>
      button([index + 1, solved && " ★"], () => goTo(index), {
        class: "level",
        "aria-label": `Level ${index + 1}${solved ? ", solved" : ""}`,
        "aria-current": index === current && "step",
      }),
    );
    return {
      title: "Planks",
      corner: !own && h("div.tools", {}, pills),
      invitation: level.invitation,
      board: [
        h("div", { key: current }, bench.sketch(rows)),
        scores({
          pieces: size ?? "–",
          "your fewest": Number.isFinite(level.fewest) ? level.fewest : "–",
          "fewest possible": own || level.solved || level.revealed ? optimumText(optimum) : "?",
        }),
      ],
      status: statusOf(size, optimum, history.atStart),
      tools: [
        checkbox("Saw at every joint", sawing.cuts === "at-joints", sawAtJoints),
        won && current + 1 < levels.length
          ? button("Next level", () => goTo(current + 1), { class: "primary" })
          : button(
              best?.optimal === false ? "Show the best found" : "Show the answer",
              best && !won && reveal,
            ),
      ],
      help: HELP,
      history,
      subject: { name: "planks", multisets },
      snippets: () => rules.planksSnippets(multisets, sawing),
    };
  };
}

function statusOf(size: number | undefined, { value: best }: Finding<"optimum">, untouched: boolean): Status {
  if (size === undefined) {
    if (untouched) return { text: "Click or tap a plank to saw it. Drag it to move it." };
    return { text: "Not the same yet. A piece takes on colour once every row has one like it." };
  }
  const same = `Every row holds the same ${counted(size, "piece")}.`;
  if (size === best?.lowerBound) return { text: `${same} No way of sawing makes fewer.`, tone: "won" };
  if (!best) return { text: same };
  return {
    text:
      size > best.size
        ? `${same} It can be done with fewer.`
        : `${same} The search has found no fewer, but has not ruled it out.`,
  };
}
