/** The columns of rankings, and the type of a priority. */
import { InputError } from "../../base/errors";
import { fact, quoted } from "../../wording/fact";
import { capitalise, type Noun, type Words } from "../../wording/words";
import { withPlainDigits } from "./cells";
import { LIMITS } from "./limits";
import { JOB, WORKER } from "./shared-fields";
import type { FieldList } from "./table-schema";
import { integer, TEXT, type ValueType } from "./value-types";

/** Students have marks. */
export const priorityNoun = ({ worker }: Words): Noun =>
  worker.one === "student" ? { one: "mark", many: "marks" } : { one: "priority", many: "priorities" };

const NO_MARK = /^(|n\/?a|none|[-–—])$/i;

/** Such as 72, 72.5, 72,5, 72% or -3. */
export const MARK: ValueType<number | null> = {
  kind: "decimal",
  default: null,
  least: -LIMITS.wholeNumber,
  most: LIMITS.wholeNumber,
  read(cell) {
    if (NO_MARK.test(cell)) return null;
    const text = withPlainDigits(cell.normalize("NFKC").replace(/^[−–]/, "-").replace(/ ?%$/, ""));
    // No mark runs to thousands, so 3,750 is a grade point average. Adding 0 turns -0 into 0.
    const value = /^[-+]?(\d+|\d*[.,]\d+)(e-\d+)?$/i.test(text) ? Number(text.replace(",", ".")) + 0 : NaN;
    if (Math.abs(value) <= LIMITS.wholeNumber) return value;
    throw new InputError(fact("cell.notMark", { cell: quoted(cell), most: LIMITS.wholeNumber }));
  },
};

const WHOLE_RANK = integer({ default: 1, least: 1 });

/** Such as 2, 2nd or =2. Unlike a choice's rank, it cannot be empty. */
const RANK: ValueType<number> = {
  ...WHOLE_RANK,
  read(cell) {
    const digits = /^[=#+]?(\d{1,7})(?:[.,]0{1,2}|\.|st|nd|rd|th)?=?$/i.exec(withPlainDigits(cell))?.[1];
    const rank = Number(digits);
    if (rank >= 1 && rank <= LIMITS.wholeNumber) return rank;
    throw new InputError(fact("cell.notRank", { cell: quoted(cell), isEmpty: cell === "", most: LIMITS.wholeNumber }));
  },
};

export const RANKING_FIELDS = {
  job: { ...JOB, type: TEXT, isRequired: false },
  group: { column: "group", type: TEXT, label: ({ group }: Words) => capitalise(group.one) },
  worker: WORKER,
  rank: { column: "rank", type: RANK, label: "Rank", isRequired: true },
} as const satisfies FieldList;
