import type { Part } from "../../core/common-partition";
import type { Instance } from "../../core/instance";
import type { Effort } from "../effort";
import type { LowerBound } from "../solution";
import { forcedRelations, partitionByRelations } from "./relations/search-by-relations";
import { partitionOfSize } from "./search/partition-of-size";

/** The incumbent, which is the best partition so far, and the best bound. Searches move them towards each other. */
export interface Gap {
  parts: readonly Part[];
  bound: LowerBound;
  /** Also reports progress. */
  isOpen(): boolean;
}

/** The more relations a size forces, the longer they take to list, and the fewer layouts it has. */
const MOST_RELATIONS = { surelyQuicker: 3, toRuleOut: 6, toFind: 8 };
/** Where either search may be the quicker, the layouts get a few seconds first. */
const STEPS_FOR_LAYOUTS_FIRST = 2.5e8;
/** In the first round. A step of the search by layouts takes about three times as long as one of the other. */
const STEPS = { toFind: 2e8, toRuleOut: 2e9, toFindBesideLayouts: 9e8, layouts: 1.5e9 };
/** A search that is cut short starts again, so the rounds grow steeply to waste little. */
const GROWTH = 10;

/** Runs the two complete searches, each where it is at its best, until the gap is closed or both are out of reach. */
export class GapCloser {
  constructor(
    private readonly instance: Instance,
    /** The two multisets whose layouts are listed. */
    private readonly sides: readonly [number, number],
    private readonly gap: Gap,
    private readonly effort: Effort,
  ) {}

  /** Rules out one size after another, so the first partition found is an optimum. False if it is out of reach. */
  raiseByLayouts(steps: number, wanted?: () => boolean): boolean {
    const search = (): void => {
      const size = this.gap.bound.lowerBound;
      this.record(size, partitionOfSize(this.instance, this.sides, size, this.effort));
    };
    return this.repeat(steps, search, wanted);
  }

  /** The same by relations, for as long as the size forces few enough of them. */
  raiseByRelations(steps: number): boolean {
    const search = (): void => this.byRelations(this.gap.bound.lowerBound);
    return this.repeat(steps, search, () => this.fewRelations("toRuleOut", this.gap.bound.lowerBound));
  }

  close(): void {
    const { gap } = this;
    let relationsReach = true;
    const canFind = (): boolean => relationsReach && this.fewRelations("toFind", gap.parts.length - 1);
    const canRuleOut = (): boolean => relationsReach && this.fewRelations("toRuleOut", gap.bound.lowerBound);
    // With one size left, finding it and ruling it out are the same search, which then needs no rival.
    const lastSize = (): boolean => canRuleOut() && gap.parts.length - 1 === gap.bound.lowerBound;
    const improve = (): void => this.byRelations(gap.parts.length - 1);

    let layoutsReach = this.raiseByLayouts(
      canFind() ? STEPS_FOR_LAYOUTS_FIRST : Infinity,
      () => !this.fewRelations("surelyQuicker", gap.bound.lowerBound),
    );
    for (let scale = 1; gap.isOpen() && (layoutsReach || canFind()); scale *= GROWTH) {
      if (canFind()) {
        const steps = canRuleOut() ? STEPS.toFind : STEPS.toFindBesideLayouts;
        relationsReach = this.repeat(scale * steps, improve, () => canFind() && !lastSize());
      }
      if (canRuleOut())
        relationsReach = this.raiseByRelations(lastSize() ? Infinity : scale * STEPS.toRuleOut);
      else if (layoutsReach) layoutsReach = this.raiseByLayouts(canFind() ? scale * STEPS.layouts : Infinity);
    }
  }

  private fewRelations(purpose: keyof typeof MOST_RELATIONS, size: number): boolean {
    return forcedRelations(this.instance, size) <= MOST_RELATIONS[purpose];
  }

  private byRelations(size: number): void {
    this.record(size, partitionByRelations(this.instance, size, this.effort));
  }

  private record(size: number, found: readonly Part[] | undefined): void {
    const proof = `A complete search found no common partition of ${size} parts or fewer.`;
    if (found) this.gap.parts = found;
    else this.gap.bound = { lowerBound: size + 1, proof };
  }

  /** Searches again and again, with `steps` for each. False if one gave up although it had steps left. */
  private repeat(steps: number, search: () => void, wanted = (): boolean => true): boolean {
    const { effort } = this;
    while (this.gap.isOpen() && wanted()) {
      const start = effort.steps;
      const finished = effort.within(steps, () => {
        search();
        return true;
      });
      if (!finished) return effort.steps - start > steps;
    }
    return true;
  }
}
