// Triples: choose some, add their integers in a base, and watch the carries.
import { type Addition, addition, triplesSnippets } from "../../../../explorables/rules/triples";
import { shortInteger, superscript } from "../../../../figures/text";
import { type TripleReduction, reduceTriples } from "../../../../reductions/reduce-triples";
import { tripleText } from "../../../../reductions/triples";
import { type Child, type Props, type Sketch, classes, h } from "./dom";
import type { Game, Page, Status } from "./game";
import { History } from "./history";
import { baseSlider, fill, scores } from "./widgets";

const HELP =
  "Click or tap a triple to put it into the sum, and again to take it out. Drag the slider to change the base. " +
  "By keyboard: Tab to a triple and press Enter, or to the slider and press ← or →.";
/** The fills of X, Y and Z, as in the still figures. */
const SIDE_FILLS = [0, 1, 3].map(fill);

export function triplesGame({ triples, base: firstBase }: TripleReduction, page: Page): Game {
  const history = new History({ base: firstBase, chosen: [] as number[] }, () => page.redraw());

  function toggle(position: number): void {
    const { base, chosen } = history.now;
    const others = chosen.filter((other) => other !== position);
    history.set({
      base,
      chosen: chosen.includes(position) ? others : [...others, position].sort((a, b) => a - b),
    });
  }

  return () => {
    const { base, chosen } = history.now;
    const reduction = reduceTriples(triples, { base });
    const added = addition(reduction, chosen);
    const { table, columns, total, ofDistinctElements, clash } = added;
    const largest = page.analyst.ask({ about: "matching", triples });
    const sideFill = (column: number): string => SIDE_FILLS[table.columns[column].element?.side ?? -1] ?? "";

    // Keyed by its power, a column stays itself when a smaller base adds one on the left.
    const line = (
      selector: string,
      props: Props,
      label: Child,
      cell: (column: number) => Child,
      value: Child = "",
    ): Sketch =>
      h(
        selector,
        props,
        h("span.label", {}, label),
        table.columns.map(({ exponent }, column) => h("span.cell", { key: exponent }, cell(column))),
        h("span.decimal", {}, value),
      );
    const heading = line("div.line.heading", {}, "", (column) => {
      const { element, exponent } = table.columns[column];
      return [
        h("b", { title: element?.name }, element?.name),
        h("span", {}, `${base}${superscript(exponent)}`),
      ];
    });
    const rows = triples.map((triple, position) => {
      const { digits, value } = table.rows[position];
      const on = chosen.includes(position);
      const digit = (column: number): Child =>
        digits[column] === 0
          ? h("span.zero", {}, 0)
          : h(
              "span.digit",
              {
                class: classes({ filled: on, shared: on && columns[column].ones > 1 }),
                style: sideFill(column),
              },
              1,
            );
      const props = {
        "aria-pressed": String(on),
        "aria-label": tripleText(triple),
        onclick: () => toggle(position),
      };
      return line(
        "button.line",
        props,
        [h("span.box", {}, on && "✓"), h("span.names", {}, triple.join(" "))],
        digit,
        shortInteger(value, 12),
      );
    });
    const carries = line("div.line.carries", {}, "carried", (column) => {
      const { carried } = columns[column];
      return carried > 0 && h("span.carry", { key: carried }, carried);
    });
    const sumDigit = (column: number): Child => {
      const { digit } = columns[column];
      if (digit === 0) return h("span.zero", {}, 0);
      const tooLarge = digit > (table.columns[column].element ? 1 : 0);
      return h(
        "span.digit.filled",
        { key: digit, class: classes({ shared: tooLarge }), style: sideFill(column) },
        digit,
      );
    };
    const lamp = (on: boolean, text: string): Sketch =>
      h("span.badge", { class: on ? "holds" : "fails" }, `${on ? "✓" : "✗"} ${text}`);

    return {
      title: "Triples",
      corner: baseSlider(
        base,
        firstBase,
        (next) => history.drag({ chosen, base: next }),
        () => history.drop(),
      ),
      invitation:
        "Choose triples and add them up. Can the sum have only 0s and 1s although two triples share an element? In which bases?",
      board: [
        h(
          "div.scroller",
          {},
          h(
            "div.sum-table",
            { style: `--columns:${columns.length}` },
            heading,
            rows,
            carries,
            line("div.line.total", {}, "sum", sumDigit, shortInteger(total, 12)),
          ),
        ),
        h(
          "div.lamps",
          {},
          lamp(ofDistinctElements, "a sum of distinct elements"),
          lamp(!clash, "a matching"),
        ),
        scores({
          chosen: chosen.length,
          carries: columns.filter(({ carried }) => carried > 0).length,
          "largest matching": largest.value ?? (largest.settled ? "unknown" : "…"),
        }),
      ],
      status: statusOf(added, chosen.length, largest.value),
      help: HELP,
      history,
      subject: { name: "triples", reduction },
      snippets: () => triplesSnippets(reduction, chosen),
    };
  };
}

function statusOf(
  { clash, ofDistinctElements }: Addition,
  count: number,
  largest: number | undefined,
): Status {
  if (count === 0) return { text: "Click or tap a triple to put it into the sum." };
  if (clash && ofDistinctElements)
    return { text: `You have fooled the sum: ${clash} A carry hides it.`, tone: "won" };
  if (clash) return { text: `${clash} The sum gives that away.` };
  return { text: `No two share an element${count === largest ? ", and no matching is larger" : ""}.` };
}
