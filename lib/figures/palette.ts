/** Okabe and Ito's colours, which stay distinct under the common kinds of colour blindness. */
export const COLORS = {
  sky: "#56B4E9",
  orange: "#E69F00",
  green: "#009E73",
  pink: "#CC79A7",
  blue: "#0072B2",
  /** Between their two blues, so that a thin line shows on white and on black. */
  lineBlue: "#2B8FD0",
  red: "#D55E00",
  yellow: "#F0E442",
  grey: "#8C8C8C",
  paleGrey: "#C8C8C8",
} as const;

const FILLS = [COLORS.sky, COLORS.orange, COLORS.green, COLORS.pink, COLORS.blue, COLORS.red, COLORS.yellow];
/** Yellow is left out: as a thin line it vanishes on white. */
const STROKES = [COLORS.lineBlue, COLORS.orange, COLORS.green, COLORS.pink, COLORS.red, COLORS.sky];

export function fillColor(index: number): string {
  return FILLS[index % FILLS.length];
}

export function strokeColor(index: number): string {
  return STROKES[index % STROKES.length];
}

/** Text on a fill has a fixed colour, since the fill is the same in the light and the dark theme. */
export function inkOn(fill: string): string {
  return fill === COLORS.blue ? "#FFFFFF" : "#000000";
}

export function translucent(color: string, opacity: number): string {
  const channels = [1, 3, 5].map((start) => parseInt(color.slice(start, start + 2), 16));
  return `rgba(${channels.join(",")},${opacity})`;
}
