// Decides, statement by statement, how the top level of a student's cells and files runs. In a kernel an error ends
// its cell, and so it does here. But what fails only because this is a sandbox must not cost the statements after it.
import type { Statement } from "../../notebook/compile";
import { Halt } from "./halt";
import type { Ruling } from "./inside/host";
import { type Program, type ProgramUnit, onlyDisplays } from "./program";

const MOST_NOTES = 2;

interface Place {
  readonly unit: ProgramUnit;
  readonly statement: Statement;
}

interface Trouble {
  readonly halt: Halt;
  readonly place?: Place;
  /** Whether the same would happen in a kernel. */
  readonly genuine: boolean;
}

/** One run of a program's top level. */
export class TopLevel {
  /** The statements that have begun and not ended: an import holds those of its file. */
  private readonly open: Place[] = [];
  private latest: Place | undefined;
  private readonly troubles: Trouble[] = [];

  constructor(
    private readonly program: Program,
    /** Statements that broke a limit in an earlier run. They are left out whole, since half of one could do harm. */
    private readonly stopped: ReadonlyMap<Statement, Halt>,
  ) {}

  /** The statement to blame for a limit that is broken now. */
  get current(): Place | undefined {
    return this.open.at(-1) ?? this.latest;
  }

  begin(name: string, index: number): Ruling {
    const unit = this.program.unit(name);
    if (unit?.script instanceof Halt) return { spoilt: unit.fresh, trouble: this.record(unit.script) };
    const statement = unit?.statements[index];
    if (!unit || !statement || unit.needed?.has(statement) === false) return {};
    const { declares } = statement;
    const halt = this.stopped.get(statement);
    if (halt) return { spoilt: declares, trouble: this.record(halt, { unit, statement }) };
    // After an error a kernel changes nothing more. A name that it would lack altogether may as well be defined.
    const hasEnded =
      unit.needed && this.troubles.some(({ place, genuine }) => genuine && place?.unit === unit);
    if (hasEnded && !(declares.length > 0 && declares.every((each) => unit.fresh.includes(each)))) return {};
    this.open.push((this.latest = { unit, statement }));
    return { run: true };
  }

  end(halt: Halt | undefined): Ruling {
    const place = this.open.pop();
    if (!halt || !place) return {};
    const { unit, statement } = place;
    // An error may well follow from what the sandbox has left out before it.
    const genuine =
      (halt.reason === "unanswered" ||
        (halt.reason === "exception" && !halt.message.startsWith("Reference"))) &&
      this.troubles.every(
        (earlier) => earlier.genuine || (earlier.place?.unit !== unit && earlier.halt !== halt),
      );
    const keepsOldValue = (name: string): boolean =>
      genuine && Boolean(unit.needed) && !unit.fresh.includes(name);
    const spoilt = statement.declares.filter((name) => !keepsOldValue(name));
    return { spoilt, trouble: this.record(halt, place, genuine) };
  }

  /** Gives the number by which the sandbox can refer to it. */
  record(halt: Halt, place?: Place, genuine = false): number {
    return this.troubles.push({ halt, place, genuine }) - 1;
  }

  trouble(number: number): Halt | undefined {
    return this.troubles[number]?.halt;
  }

  /** What went otherwise than planned, and so may explain a wrong result. */
  notes(): string[] {
    const telling = this.troubles.flatMap(({ halt, place, genuine }) => {
      if (!place || halt.reason === "unanswered") return [];
      if (!genuine && halt.reason === "forbidden" && onlyDisplays(place.statement.node)) return [];
      const where = halt.message.includes(placeText(place)) ? "" : `, in ${placeText(place)}`;
      return `Something went wrong before that${where}: ${halt.message}`;
    });
    return [...new Set(telling)].slice(-MOST_NOTES);
  }
}

export function placeText({ unit, statement }: Place): string {
  return `line ${unit.lineOf(statement)} of ${unit.label}`;
}
