/** Escapes text for plotly, which reads a few HTML tags and treats `$…$` as LaTeX. */
export function plotText(text: string): string {
  return text.replace(/[&<>$]/g, (character) => `&#${character.charCodeAt(0)};`);
}

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

export function superscript(exponent: number): string {
  return String(exponent).replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]);
}

/** An integer in few characters: in full up to `mostDigits` digits, and then as in ≈1.5×10⁵⁴. */
export function shortInteger(value: bigint, mostDigits = 7): string {
  const digits = String(value);
  if (digits.length <= mostDigits) return digits;
  const leading = String(Math.round(Number(digits.slice(0, 3)) / 10));
  const exponent = digits.length - 3 + leading.length;
  return `≈${leading[0]}.${leading[1]}×10${superscript(exponent)}`;
}

/** Labels for the integers of one picture. Where two differ only slightly, the larger says so: ≈4.6×10⁵⁴ + 1. */
export function shortLabels(values: readonly bigint[], mostDigits?: number): (value: bigint) => string {
  const least = new Map<string, bigint>();
  for (const value of values) {
    const label = shortInteger(value, mostDigits);
    if (value < (least.get(label) ?? value + 1n)) least.set(label, value);
  }
  return (value) => {
    const label = shortInteger(value, mostDigits);
    const excess = value - (least.get(label) ?? value);
    const slight = excess > 0n && excess < 10_000n;
    return slight ? `${label} + ${excess}` : label;
  };
}

/** A multiset in the paper's notation, cut short when it is long. */
export function multisetText(values: readonly bigint[], most = 24): string {
  const first = values.slice(0, most);
  const shown = first.map(shortLabels(first, 20));
  return `{${shown.join(", ")}${values.length > most ? `, … ${values.length - most} more` : ""}}`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** A figure's text alternative opens with its title, which may be a question. */
export function titled(title: string, description: string): string {
  return `${title}${/[.?!]$/.test(title) ? "" : "."} ${description}`;
}

export function clipped(text: string, most: number): string {
  const characters = [...text];
  return characters.length <= most ? text : `${characters.slice(0, most - 1).join("")}…`;
}

/** Breaks text into lines at spaces, because plotly would let it run off the edge. */
export function wrapped(text: string, lineLength: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + 1 + word.length <= lineLength) lines[last] += ` ${word}`;
    else lines.push(clipped(word, lineLength));
  }
  return lines;
}
