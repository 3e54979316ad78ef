/** A state that can be changed, undone and started again. */
export class History<State> {
  private readonly past: State[] = [];
  private dragging = false;
  private state: State;

  constructor(
    private readonly first: State,
    private readonly onChange: () => void,
  ) {
    this.state = first;
  }

  get now(): State {
    return this.state;
  }

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get atStart(): boolean {
    return this.state === this.first;
  }

  set(next: State): void {
    this.drag(next);
    this.drop();
  }

  /** As `set`, but all the changes until `drop` are undone as one. */
  drag(next: State): void {
    if (!this.dragging) this.past.push(this.state);
    this.dragging = true;
    this.state = next;
    this.onChange();
  }

  drop(): void {
    this.dragging = false;
    this.onChange();
  }

  undo(): void {
    this.state = this.past.pop() ?? this.state;
    this.onChange();
  }

  restart(): void {
    this.set(this.first);
  }
}
