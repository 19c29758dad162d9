import type { RuleKind } from "../define/define-rule";
import { cost } from "./cost";
import { cover } from "./cover";
import { daysInARow } from "./days-in-a-row";
import { daysOffInARow } from "./days-off-in-a-row";
import { even } from "./even";
import { hours } from "./hours";
import { jobs } from "./jobs";
import { notAfter } from "./not-after";
import { offAfter } from "./off-after";
import { onlyWith } from "./only-with";
import { together } from "./together";
import { weekends } from "./weekends";
import { weekendsInARow } from "./weekends-in-a-row";
import { wholeWeekends } from "./whole-weekends";

/** In the order in which they are offered. */
export const RULE_KINDS: readonly RuleKind[] = [
  jobs,
  hours,
  cost,
  daysInARow,
  daysOffInARow,
  offAfter,
  notAfter,
  weekends,
  weekendsInARow,
  wholeWeekends,
  cover,
  onlyWith,
  together,
  even,
];

const BY_NAME = new Map(RULE_KINDS.map((each) => [each.kind, each]));

export const kindNamed = (name: string): RuleKind | undefined => BY_NAME.get(name.toLowerCase());
