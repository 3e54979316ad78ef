// Any lemma: the values are dragged above, and the two sides and the verdict follow below.
import type { ClaimResult } from "../../../../claims/result";
import type { Answers } from "../../../../explorables/question-types";
import { lemmaSnippets } from "../../../../explorables/rules/lemma";
import { literal } from "../../../../explorables/snippets";
import type { LemmaSubject } from "../../../../explorables/subject";
import { working } from "./claim-working";
import { type Sketch, classes, h } from "./dom";
import type { Game, Page, Status } from "./game";
import { History } from "./history";
import { valueDials } from "./value-dials";
import { checkbox, scores } from "./widgets";

const HELP =
  "Drag a value up or down. To keep the sums equal, the last integer of each other row follows it. + cuts the " +
  "largest integer in two, and − joins the last two. Integers of one colour are one component of an optimum. " +
  "By keyboard: Tab to a value, and press ↑ or ↓, or Page Up or Page Down for larger steps.";
const HELP_FOR_TRIPLES =
  "Drag a name up or down to change it to another element, or drag the slider to change the base. A change that " +
  "would repeat a triple, or use an element four times, is skipped. By keyboard: Tab to a name, and press ↑ or ↓.";

export function lemmaGame(first: LemmaSubject, page: Page): Game {
  const history = new History(first, () => page.redraw());
  const dials = valueDials(history);
  /** It stays in sight, faded, until the answer for the new values is in. */
  let latest: Answers["claim"] | undefined;
  /** For each claim and its options, what came of each instance tried. */
  const records = new Map<string, Map<string, { tight: boolean; fails: boolean }>>();

  function tallyOf(
    { multisets, claim, asPrinted, ignoreHypotheses }: LemmaSubject,
    result?: ClaimResult,
  ): Sketch {
    const key = literal([claim, asPrinted, ignoreHypotheses]);
    const record = records.get(key) ?? new Map();
    records.set(key, record);
    if (result?.verdict === "holds" || result?.verdict === "fails")
      record.set(literal(multisets), { tight: isTight(result), fails: result.verdict === "fails" });
    const count = (mark: "tight" | "fails"): number =>
      [...record.values()].filter((each) => each[mark]).length;
    return scores({
      "instances tried": record.size,
      "with equal sides": count("tight"),
      "that break it": count("fails"),
    });
  }

  function chooser({ claims, result }: Answers["claim"]): Sketch {
    const subject = history.now;
    const onchange = (event: Event): void =>
      history.set({ ...subject, claim: (event.target as HTMLSelectElement).value });
    const options = claims.map(({ id, name, title }) => h("option", { value: id }, `${name}: ${title}`));
    const own =
      !claims.some(({ id }) => id === first.claim) && h("option", { value: first.claim }, first.claim);
    return h(
      "select.tool",
      { "aria-label": `Claim (now ${result.name})`, value: subject.claim, onchange },
      own,
      options,
    );
  }

  return () => {
    const subject = history.now;
    const { value, error, settled } = page.analyst.ask({ about: "claim", subject });
    latest = value ?? latest;
    const misprinted = latest?.claims.some((claim) => claim.id === latest!.result.id && claim.misprinted);
    const searching = !settled && value?.result.verdict === "undecided";
    const stale = !value || searching;
    return {
      title: "Try to break it",
      corner: latest && chooser(latest),
      invitation: "Drag the values, and watch the two sides. Can you pull them apart, or make them meet?",
      board: [
        dials(value?.components ?? latest?.components ?? []),
        latest && !error && h("div.working", { class: classes({ stale }) }, working(latest.result)),
        tallyOf(subject, value?.result),
      ],
      // The first try is over in a moment, and "Checking…" at every step of a drag would only flicker.
      status: error
        ? { text: error, tone: "warning" }
        : latest && !searching
          ? statusOf(latest.result)
          : { text: "Checking…" },
      tools: [
        checkbox("Ignore its hypotheses", subject.ignoreHypotheses, (ignoreHypotheses) =>
          history.set({ ...subject, ignoreHypotheses }),
        ),
        (misprinted || subject.asPrinted) &&
          checkbox("As printed", subject.asPrinted, (asPrinted) => history.set({ ...subject, asPrinted })),
      ],
      help: subject.reduction ? HELP_FOR_TRIPLES : HELP,
      history,
      subject,
      snippets: () => lemmaSnippets(subject),
    };
  };
}

function isTight({ cases, verdict }: ClaimResult): boolean {
  return verdict === "holds" && cases[0]?.comparisons[0]?.tight === true;
}

function statusOf(result: ClaimResult): Status {
  const { verdict, reason, unmet } = result;
  if (verdict === "holds")
    return {
      text: isTight(result) ? "It holds here, with equal sides." : "It holds here.",
    };
  if (verdict !== "fails") return { text: reason };
  return {
    text: `It fails here: ${reason}${unmet.length > 0 ? ` But a hypothesis is not met. ${unmet.join(" ")}` : ""}`,
    tone: "warning",
  };
}
