/** Remembers what was made of each text, and forgets the one unused for longest when the texts grow too long. */
export class Memo<Value> {
  private readonly values = new Map<string, Value>();
  private characters = 0;

  constructor(private readonly mostCharacters: number) {}

  get(text: string, make: () => Value): Value {
    const known = this.values.has(text);
    const value = known ? this.values.get(text)! : make();
    // A Map keeps its keys in the order of their arrival.
    this.values.delete(text);
    this.values.set(text, value);
    if (!known) this.characters += text.length;
    for (const oldest of this.characters > this.mostCharacters ? this.values.keys() : []) {
      this.values.delete(oldest);
      if ((this.characters -= oldest.length) <= this.mostCharacters / 2) break;
    }
    return value;
  }
}
