/** The columns that several tables have. */
import { capitalise, type Words } from "../../wording/words";
import { MINUTES, TYPE_LIST } from "./rule-cells";
import { REFERENCE } from "./value-types";

export const WORKER = {
  column: "worker",
  type: REFERENCE,
  label: ({ worker }: Words) => capitalise(worker.one),
  isRequired: true,
} as const;
export const JOB = {
  column: "job",
  type: REFERENCE,
  label: ({ job }: Words) => capitalise(job.one),
  isRequired: true,
} as const;

export const TYPE_HEADERS = /^(shift[ _-]?|job[ _-]?)?types?$/i;

export const TYPES = {
  column: "type",
  type: TYPE_LIST,
  label: "Type",
  headers: TYPE_HEADERS,
  hasCommonName: true,
  isForShifts: true,
  isRare: true,
} as const;
/** Unpaid, so no count of hours includes it. */
export const BREAK = {
  column: "break",
  type: MINUTES,
  label: "Break, minutes",
  headers:
    /^((unpaid|meal|lunch)[ _-])?(breaks?|pause|pauze|descanso)([ _-](length|time|duration))?([ ,_-]*\(?min(ute)?s?\.?\)?)?$/i,
  hasCommonName: true,
  isForShifts: true,
  isRare: true,
} as const;
