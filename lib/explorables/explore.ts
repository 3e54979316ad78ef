import { isFormula } from "../claims/formula/parse";
import { definitionOf } from "../claims/registry";
import type { InstanceLike } from "../core/instance";
import { isRecord, requireOptions } from "../core/options";
import type { Selection } from "../core/selection";
import { digitsFigure } from "../figures/digits-figure";
import { instanceFigure } from "../figures/partition-figure";
import { triplesFigure } from "../figures/triples-figure";
import type { Explorable, Figure } from "../figures/view";
import type { TriplesLike } from "../reductions/triples";
import { LEVELS } from "./levels";
import { type ExplorableName, type Subject, subjectToJson, toExplorableName, toSubject } from "./subject";

/** The options of `explore`. */
export interface ExploreOptions {
  /** For "lemma": an id such as "2.6", or a formula of your own, as for `verify`. */
  readonly claim?: string;
  /** For "lemma": check the statement as the paper prints it. */
  readonly asPrinted?: boolean;
  /** For "lemma": give a verdict even where a hypothesis is not met. */
  readonly ignoreHypotheses?: boolean;
  /** For triples: the base to start in. Default 4. */
  readonly base?: number;
  /** For "packing": the sets to start from, each as [positions in S, positions in T]. */
  readonly start?: readonly Selection[];
}

const OPTIONS: Partial<Record<ExplorableName, (keyof ExploreOptions)[]>> = {
  triples: ["base"],
  packing: ["start"],
  lemma: ["claim", "asPrinted", "ignoreHypotheses", "base"],
};

/**
 * A picture to play with, for `show` to display. It runs in the page, and so needs no kernel once it is shown.
 *
 * @param name "planks" (saw and reorder), "groups" (deal the integers), "greedy" (pick each pair), "triples"
 *   (add them in a base), "packing" (make the three moves) or "lemma" (drag the values under any claim).
 * @param subject An instance such as [S, T], or triples for "triples" and "lemma". Without one, "planks" is a
 *   puzzle with levels. For "lemma", write triples whose names are numbers as { triples }.
 * @param options The `claim` for "lemma", the `base` for triples, or the `start` of a packing.
 * @returns A view to pass to `show`.
 * @example
 * const game = explore("greedy", [[3, 3, 4], [2, 2, 6]]);
 * game.kind; // → explorable
 */
export function explore(
  name: ExplorableName,
  subject?:
    InstanceLike | TriplesLike | { readonly multisets: InstanceLike } | { readonly triples: TriplesLike },
  options: ExploreOptions = {},
): Explorable {
  requireOptions(options, OPTIONS[toExplorableName(name)] ?? []);
  const checked = toSubject({ ...fieldsOf(name, subject), ...options, name });
  return { kind: "explorable", data: subjectToJson(checked), still: stillOf(checked) };
}

function fieldsOf(name: ExplorableName, subject: unknown): Record<string, unknown> {
  const takesTriples = name === "triples" || name === "lemma";
  if (isRecord(subject) && ("triples" in subject || "multisets" in subject)) {
    const { multisets, triples, base } = subject;
    return takesTriples && triples ? { triples, base } : { multisets: multisets ?? subject };
  }
  const named = Array.isArray(subject) && subject.length > 0 && subject.flat().every(isName);
  return name === "triples" || (takesTriples && named) ? { triples: subject } : { multisets: subject };
}

function isName(value: unknown): boolean {
  return typeof value === "string" && Number.isNaN(Number(value));
}

/** For viewers that run nothing. It poses the question, gives no answer, and asks for no click. */
function stillOf(subject: Subject): Figure {
  switch (subject.name) {
    case "planks":
      return instanceFigure(subject.multisets ?? LEVELS[0].multisets, {
        title: "Into how few pieces can these planks be cut, so that every row holds the same pieces?",
      });
    case "groups":
      return instanceFigure(subject.multisets, {
        title: "Into how many groups with equal sums can these integers be dealt?",
      });
    case "greedy":
      return instanceFigure(subject.multisets, { title: "How badly can greedy do on these integers?" });
    case "packing":
      return instanceFigure(subject.multisets, {
        title: "Which threes and fours of these integers make a heavy packing?",
      });
    case "triples":
      return digitsFigure(subject.reduction, {
        title: `Which of these triples add up to only 0s and 1s in base ${subject.reduction.base}?`,
      });
    case "lemma": {
      const { name, statement } = definitionOf(subject.claim);
      const claim = isFormula(subject.claim) ? statement.text : name;
      const title = `How near does this instance come to breaking ${claim}?`;
      const { reduction, multisets } = subject;
      return reduction ? triplesFigure(reduction.triples, { title }) : instanceFigure(multisets, { title });
    }
  }
}
