import { expect, test } from "vitest";
import { readDecimal, readHours, readWholeNumber } from "../../lib/model/plan/cells";
import { fact } from "../../lib/wording/fact";

const readers = [(cell) => readWholeNumber(cell, 0, fact("empty.noLimit")), readDecimal, readHours];

test.each(["-0", "-0.0", "-0,00", "−0"])("%s is read as a plain zero by every reader of numbers", (cell) => {
  for (const read of readers) expect(read(cell)).toBe(0);
});

test.each(["-1", "-0.5", "-", "-0x"])("%s is still refused", (cell) => {
  for (const read of readers) expect(() => read(cell)).toThrow(cell);
});
