import { InputError, describeValue } from "../core/errors";
import { CaseSheet } from "./case-sheet";
import type { ClaimDefinition, Hypothesis } from "./claim";
import { isFormula, parseFormula } from "./formula/parse";
import { formulaText } from "./formula/print";
import { TWO_MULTISETS } from "./hypotheses";
import { errorOf } from "./limit";
import { ANY_INSTANCE, ORDER_BLIND, SHARED_QUANTITIES } from "./quantities/shared";
import type { ClaimText } from "./result";
import { sidesText } from "./summary";

const CONJECTURE = "Conjecture";
const LONGEST_FORMULA = 500;
const IMPLIES = /==?>|⇒|->|→|\bimplies\b/;

/** What the reports print for a name or a sign, and what a user may therefore type. */
const PRINTED: readonly [RegExp, string][] = [
  [/\|S\|/g, " m "],
  [/\|T\|/g, " n "],
  [/\|(\w+)\|/g, " $1 "],
  [/five-fourths|\bFig2\b/gi, "fiveFourths"],
  [/\bFig4\b/gi, "improved"],
  [/[·×]/g, "*"],
  [/−/g, "-"],
  [/⌊/g, " floor("],
  [/⌈/g, " ceil("],
  [/[⌋⌉]/g, ")"],
  [/²/g, "^2"],
  [/³/g, "^3"],
];

function inPlainNames(typed: string): string {
  const names = Object.keys(SHARED_QUANTITIES);
  return PRINTED.reduce((text, [printed, plain]) => text.replace(printed, plain), typed).replace(
    // A single letter is left alone: N is all the integers, and n the size of T.
    /[a-z]\w+/gi,
    (word) => names.find((name) => name.toLowerCase() === word.toLowerCase()) ?? word,
  );
}

/** A user's formula, such as "common = 0 => MCIP >= 2/3 * N", as a claim like any other. */
export function conjecture(typed: string): ClaimDefinition {
  const sources = statementsOf(typed);
  const names = sources.flatMap((source) => parseFormula(source).names);
  const unknown = names.find((name) => !Object.hasOwn(SHARED_QUANTITIES, name));
  if (unknown !== undefined) {
    throw new InputError(
      `The formula names ${describeValue(unknown)}, but the names are ${Object.keys(SHARED_QUANTITIES).join(", ")}, ` +
        "and the functions min, max, floor and ceil.",
    );
  }
  const texts = sources.map(symbolsOf);
  return {
    name: CONJECTURE,
    title: typed.trim(),
    statement: {
      text: texts.map(({ text }) => text).join(" ⇒ "),
      latex: texts.map(({ latex }) => latex).join(" ⇒ "),
    },
    hypotheses: [
      ...(names.every((name) => name in ANY_INSTANCE) ? [] : [TWO_MULTISETS]),
      ...sources.slice(0, -1).map(hypothesis),
    ],
    restsOn: [],
    checks: [{ formula: sources.at(-1)! }],
    ignoresOrder: names.every((name) => ORDER_BLIND.includes(name)),
  };
}

/** The hypotheses, if there are any, and then the conclusion. */
function statementsOf(typed: string): string[] {
  const refuse = (why: string): never => {
    throw new InputError(`The formula ${describeValue(typed)} cannot be read: ${why}.`);
  };
  if (typed.length > LONGEST_FORMULA) refuse(`it is longer than ${LONGEST_FORMULA} characters`);
  const sources = inPlainNames(typed).split(IMPLIES);
  if (sources.some((source) => !isFormula(source))) {
    refuse('=> means "implies", and needs a comparison on each side. For "at least", write >=');
  }
  return sources;
}

function symbolsOf(source: string): ClaimText {
  return formulaText(parseFormula(source), (name) => SHARED_QUANTITIES[name]);
}

function hypothesis(formula: string): Hypothesis {
  return {
    text: symbolsOf(formula).text,
    objection(evidence) {
      const sheet = new CaseSheet(evidence, [SHARED_QUANTITIES]);
      const { verdict } = sheet.decide({ formula });
      if (verdict === "undecided") throw errorOf(sheet.limit({ formula }));
      return verdict === "holds" ? undefined : sidesText(sheet.compare({ formula }));
    },
  };
}

/** A claim goes by its name. Conjectures all have the same one, so they go by their formulas. */
export function displayName({ name, title }: Pick<ClaimDefinition, "name" | "title">): string {
  return name === CONJECTURE ? title : name;
}
