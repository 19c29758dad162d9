/** The columns of wishes, history and rules. rule-rows.ts has the rows that they are read into. */
import { AMOUNT, BOUND, LONG_LIST, PERIOD, RULE_KIND, RULE_WEIGHT, TYPE_LIST, WISH } from "./rule-cells";
import { BREAK, JOB, TYPES, WORKER } from "./shared-fields";
import type { FieldList } from "./table-schema";
import { LIST, TIME } from "./value-types";

export const WISH_FIELDS = {
  worker: WORKER,
  job: { ...JOB, headers: /^(shift|project|task|(shift |job )?type|(job|shift) or type)$/i },
  wish: {
    column: "wish",
    type: WISH,
    label: "Want or avoid",
    headers: /^(wishes|request|preference)$/i,
    isRequired: true,
  },
  weight: { column: "weight", type: AMOUNT, label: "Weight" },
} as const satisfies FieldList;

export const HISTORY_FIELDS = {
  worker: WORKER,
  start: { column: "start", type: TIME, label: "Start", isRequired: true },
  end: { column: "end", type: TIME, label: "End", isRequired: true },
  types: { ...TYPES, hasCommonName: false, isRare: false },
  breakMinutes: { ...BREAK, hasCommonName: false, isRare: false },
} as const satisfies FieldList;

export const RULE_FIELDS = {
  kind: { column: "rule", type: RULE_KIND, label: "Rule", isRequired: true },
  workers: {
    ...WORKER,
    type: LONG_LIST,
    headers: /^(workers|staff|who|people|person|employees?|names?)$/i,
    isRequired: false,
  },
  skills: { column: "skill", type: LIST, label: "Skill", headers: /^skills$/i },
  types: { column: "type", type: TYPE_LIST, label: "Type", headers: /^(types|shifts?|(shift|job)[ _-]?types?)$/i },
  days: { column: "days", type: LONG_LIST, label: "Days", headers: /^(day|dates?|weekdays?)$/i },
  per: { column: "per", type: PERIOD, label: "Per", headers: /^period$/i },
  least: { column: "least", type: BOUND, label: "Least", headers: /^(min(imum)?|at[ _-]least)$/i },
  most: { column: "most", type: BOUND, label: "Most", headers: /^(max(imum)?|at[ _-]most)$/i },
  then: { column: "then", type: LIST, label: "Then" },
  weight: { column: "weight", type: RULE_WEIGHT, label: "Weight", headers: /^penalty$/i },
} as const satisfies FieldList;
