interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** A text with changes that do not overlap, and the way back from a place in the result to one in the original. */
export class EditedText {
  private readonly edits: Edit[] = [];

  constructor(private readonly original: string) {}

  /** Insertions at one place keep the order in which they were made. */
  insert(at: number, text: string): void {
    this.replace(at, at, text);
  }

  replace(start: number, end: number, text: string): void {
    this.edits.push({ start, end, text });
  }

  toString(): string {
    let [result, done] = ["", 0];
    for (const { start, end, text } of this.inOrder()) {
      result += this.original.slice(done, start) + text;
      done = end;
    }
    return result + this.original.slice(done);
  }

  originalOffset(offset: number): number {
    let growth = 0;
    for (const { start, end, text } of this.inOrder()) {
      if (offset < start + growth) break;
      if (offset < start + growth + text.length) return start;
      growth += text.length - (end - start);
    }
    return offset - growth;
  }

  private inOrder(): Edit[] {
    return this.edits.sort((a, b) => a.start - b.start || a.end - b.end);
  }
}
