import type { Answers, Question, Reply } from "../../../../explorables/question-types";
import { literal } from "../../../../explorables/snippets";

/** In seconds. The first keeps up with a drag; the others are for an instance on which the reader lingers. */
const TIME_LIMITS = [0.04, 0.5, 5];
const MOST_REMEMBERED = 500;

/** `settled` is false while a better answer may still come. */
export type Finding<About extends Question["about"]> = Reply<Answers[About]>;

interface Known extends Reply {
  readonly tries: number;
}

/** Puts one explorable's questions to a worker of its own. Only the latest question matters. */
export class Analyst {
  private readonly known = new Map<string, Known>();
  private worker: Worker | undefined;
  private wanted: { key: string; question: Question } | undefined;
  private running: { key: string; tries: number } | undefined;

  constructor(
    private readonly newWorker: () => Worker,
    private readonly onNews: () => void,
  ) {}

  get busy(): boolean {
    return this.running !== undefined;
  }

  /** What is known so far. When there is more to say, `onNews` is called. */
  ask<Asked extends Question>(question: Asked): Finding<Asked["about"]> {
    const key = literal(question);
    this.wanted = { key, question };
    // A worker cannot be interrupted, so one that is deep in an old question is replaced.
    if (this.running && this.running.key !== key && this.running.tries > 1) this.stop();
    this.proceed();
    return (this.known.get(key) ?? { settled: false }) as Finding<Asked["about"]>;
  }

  stop(): void {
    this.worker?.terminate();
    this.worker = this.running = undefined;
  }

  private proceed(): void {
    if (this.running || !this.wanted) return;
    const { key, question } = this.wanted;
    const { settled = false, tries = 0 } = this.known.get(key) ?? {};
    if (settled) return;
    this.running = { key, tries: tries + 1 };
    try {
      (this.worker ??= this.started()).postMessage({ question, timeLimit: TIME_LIMITS[tries] });
    } catch {
      this.fail();
    }
  }

  private started(): Worker {
    const worker = this.newWorker();
    worker.onmessage = ({ data }) => this.worker === worker && this.receive(data);
    worker.onerror = () => this.worker === worker && this.fail();
    return worker;
  }

  private fail(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.receive({ error: "This page could not run the search.", settled: true });
  }

  private receive(reply: Reply): void {
    if (!this.running) return;
    const { key, tries } = this.running;
    if (this.known.size >= MOST_REMEMBERED) this.known.clear();
    this.known.set(key, { ...reply, tries, settled: reply.settled || tries === TIME_LIMITS.length });
    this.running = undefined;
    this.onNews();
    this.proceed();
  }
}
