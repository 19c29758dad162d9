import { expect, test } from "vitest";
import { packBoard, unpackBoard } from "../../lib/model/board/packed-board";

test("shifts of one shape share it, and every shift comes back as it was", () => {
  const early = { title: "Early", clocks: "07:00–15:00", kind: 0, minutes: 480, places: 2 };
  const board = {
    columns: [
      { day: 1, label: "Fri 2 Jan" },
      { day: 2, label: "Sat 3 Jan" },
      { day: null, label: "No times" },
    ],
    shifts: [
      { ...early, key: "a", day: 1, label: "Early, Fri 2 Jan 07:00–15:00" },
      { ...early, key: "b", day: 2, label: "Early (b), Sat 3 Jan 07:00–15:00" },
      { ...early, key: "c", day: 2, label: "Early, Sat 3 Jan 07:00–15:00", hasStarted: true },
      { key: "d", day: null, label: "Keys", title: "Keys", clocks: "", kind: 1, minutes: 0, places: 1 },
    ],
  };
  const packed = packBoard(board);
  expect(packed.shapes).toHaveLength(3);
  expect(packed.shifts[0]).toEqual(["a", 1, 0]);
  expect(unpackBoard(JSON.parse(JSON.stringify(packed)))).toEqual(board);
});
