import { InputError, describeValue } from "../core/errors";
import { type Claim, type ClaimDefinition, idOf } from "./claim";
import { conjecture } from "./conjecture";
import { isFormula } from "./formula/parse";
import { BASIC_FACTS } from "./statements/basic-facts";
import { FIVE_FOURTHS } from "./statements/five-fourths";
import { HARDNESS } from "./statements/hardness";
import { MANY_MULTISETS } from "./statements/many-multisets";
import { PAIRING } from "./statements/pairing";
import { RELATED_PARTITIONS } from "./statements/related-partitions";

export const DEFINITIONS: readonly ClaimDefinition[] = [
  ...BASIC_FACTS,
  ...RELATED_PARTITIONS,
  ...HARDNESS,
  ...FIVE_FOURTHS,
  ...MANY_MULTISETS,
];

/** What can be asked for by name, although it is not in the paper. */
const KNOWN: readonly ClaimDefinition[] = [...DEFINITIONS, PAIRING];

/** The 23 lemmas and theorems of the paper, in its order. */
export const CLAIMS: readonly Claim[] = DEFINITIONS.map(
  ({ name, title, statement, printed, hypotheses, restsOn, notes = [] }) => ({
    id: idOf({ name }),
    name,
    title,
    statement,
    ...(printed && { printed }),
    hypotheses: hypotheses.map(({ text }) => text),
    restsOn,
    notes,
  }),
);

/** Takes "2.6", "Lemma 2.6" or a formula. */
export function definitionOf(id: string): ClaimDefinition {
  if (isFormula(id)) return conjecture(id);
  const wanted = idOf({ name: String(id).trim().toLowerCase() });
  const definition = KNOWN.find((each) => idOf(each) === wanted);
  if (definition) return definition;
  throw new InputError(
    `There is no claim ${describeValue(id)}. The claims are ${KNOWN.map(idOf).join(", ")}. ` +
      "A formula needs one of <=, >=, =, !=, < and >.",
  );
}

/** As `definitionOf`, but also takes a section, such as "4", and lists, such as "2.6, 2.7". */
export function definitionsOf(ids: string): ClaimDefinition[] {
  if (isFormula(ids)) return [definitionOf(ids)];
  return String(ids)
    .split(",")
    .flatMap((id) => {
      const section = DEFINITIONS.filter((each) => idOf(each).startsWith(`${id.replace("§", "").trim()}.`));
      return section.length > 0 ? section : definitionOf(id);
    });
}
