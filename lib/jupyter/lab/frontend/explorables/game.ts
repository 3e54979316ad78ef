import type { Snippet } from "../../../../explorables/snippets";
import type { Subject } from "../../../../explorables/subject";
import type { Analyst } from "./analyst";
import type { Child } from "./dom";
import type { History } from "./history";

/** What the frame lends to an explorable. */
export interface Page {
  readonly analyst: Analyst;
  readonly root: ShadowRoot;
  redraw(): void;
}

export interface Status {
  readonly text: string;
  readonly tone?: "won" | "warning";
}

/** One moment of an explorable, for the frame to lay out. */
export interface Moment {
  readonly title: string;
  /** Beside the title. */
  readonly corner?: Child;
  /** The question to play with. It never gives the answer. */
  readonly invitation: string;
  readonly board: Child;
  readonly status: Status;
  /** Its own buttons, before those that every explorable has. */
  readonly tools?: Child;
  /** How to work it, by pointer and by keyboard. */
  readonly help: string;
  readonly history: History<unknown>;
  readonly subject: Subject;
  snippets(): Snippet[];
}

/** It keeps its own state, and is asked for a moment after each change. */
export type Game = () => Moment;
