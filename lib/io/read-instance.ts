import { InputError } from "../core/errors";
import { type Instance, toInstance } from "../core/instance";
import { type TextOrBytes, decodeText } from "./decode";

export interface ReadOptions {
  readonly byColumns?: boolean;
}
export interface LabelledInstance {
  readonly kind: "instance";
  readonly multisets: Instance;
  /** One for each multiset, if the file names them. */
  readonly labels?: readonly string[];
}
export interface TripleList {
  readonly kind: "triples";
  readonly triples: readonly (readonly [string, string, string])[];
}

export function readProblem(input: TextOrBytes): LabelledInstance | TripleList {
  let json;
  try {
    json = JSON.parse(decodeText(input));
  } catch (error) {
    throw new InputError((error as Error).message);
  }
  if (json?.triples) return { kind: "triples", triples: json.triples };
  return { kind: "instance", multisets: toInstance(json?.multisets ?? json) };
}

export function readInstance(input: TextOrBytes): Instance {
  const problem = readProblem(input);
  if (problem.kind === "triples") throw new InputError("These are triples, not an instance.");
  return problem.multisets;
}
