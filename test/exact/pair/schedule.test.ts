import { expect, test } from "vitest";
import { Schedule } from "../../../lib/exact/pair/schedule";
import { unlimited } from "./support";

test("shares are equal at first, and later only a technique that is promising or fruitful keeps its own", () => {
  const bounds = { gap: 100, closed: false };
  const shares = { promising: [], fruitful: [], idle: [] };
  const techniques = Object.keys(shares).map((name) => ({
    isPromising: () => name === "promising",
    takeTurn(steps) {
      shares[name].push(steps);
      if (name === "fruitful") bounds.gap--;
    },
  }));
  const schedule = new Schedule(techniques, bounds, unlimited());
  for (let round = 0; round < 12; round++) schedule.playRound();
  expect(shares.fruitful).toEqual(shares.promising);
  expect(shares.idle.slice(0, 5)).toEqual(shares.promising.slice(0, 5));
  expect(shares.idle.at(-1)).toBe(shares.promising.at(-1) / 16);
});
