// The files of this folder run inside the sandbox, as helpers do, before the student's code.
// An answer that tampers with them can spoil only its own results, which are its own to choose anyway.

/** All that the sandbox can ask of the grader. Each takes texts, and trusts none of them. */
export interface Host {
  /** Says whether more output is wanted. */
  print(line: string): boolean;
  charge(items: string): void;
  /** Whether the answer may use this export of the kit, and if so how: by its file, or as "oracle". */
  helperSource(name: string): string;
  /** Gives a list that holds the result, or the text of an error. */
  askOracle(encodedArguments: string): [unknown] | string;
  /** Tells of a call of something that the answer may not use. */
  calledUnavailable(name: string): void;
  /** Tells that Math.random has begun to repeat itself. */
  drawsRepeat(): void;
  /** Takes and gives JSON. */
  intl(call: string): string;
  /** The path of one of the student's files, or "". */
  resolve(request: string, from: string): string;
  script(unit: string): unknown;
  /** These two give a `Ruling` as JSON. */
  beginStep(unit: string, index: string): string;
  endStep(error: string): string;
}

/** What the grader makes of a statement. */
export interface Ruling {
  readonly run?: boolean;
  /** Names that have no value because of some trouble, and which number the grader knows that by. */
  readonly spoilt?: readonly string[];
  readonly trouble?: number;
}

/** The names of the errors that the grader puts into words itself. */
export const UNAVAILABLE = "Unavailable";
export const SPOILT = "Spoilt";

export function namedError(name: string, message: string): Error {
  return Object.assign(new Error(message), { name });
}
