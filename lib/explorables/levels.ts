import { type Instance, toInstance } from "../core/instance";

export interface Level {
  readonly multisets: Instance;
  readonly invitation: string;
}

/** The planks puzzle. Each level defeats the habit that the one before it taught. */
export const LEVELS: readonly Level[] = [
  {
    multisets: toInstance([3, 3, 4], [2, 2, 6]),
    invitation: "Saw the planks until both rows hold the same pieces. How few pieces can you manage?",
  },
  {
    multisets: toInstance([7, 2, 6, 9], [5, 11, 8]),
    invitation: "Sawing both rows at every joint always works. Does the order of the planks matter?",
  },
  {
    multisets: toInstance([10, 20, 3, 9, 8], [17, 5, 15, 13]),
    invitation: "Some joints line up easily, and then stand in the way of others.",
  },
  {
    multisets: toInstance([4, 8], [5, 7], [3, 9]),
    invitation: "A third row joins in. Is sawing at every joint still the best that you can do?",
  },
  {
    multisets: toInstance([9, 2, 7, 4, 5], [9, 2, 7, 1, 8], [9, 4, 5, 1, 8]),
    invitation: "Every row has a 9. Must it stay whole?",
  },
];
