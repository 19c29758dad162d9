import type { Plan } from "../../model/plan/plan";
import { seatWarnings } from "../../model/plan/seats";
import { countRules } from "../../rules/counting";
import type { Finding } from "../../rules/counting-finding";

/** What counting shows in a plan of sessions. A seat that nobody can take is spare, and no fault. */
export const sessionWarnings = (plan: Plan): Finding[] => [
  ...seatWarnings(plan).map((fact): Finding => ({ claim: { kind: "open" }, fact, of: [], against: [] })),
  ...countRules(plan).filter(({ claim }) => claim.kind !== "open"),
];
