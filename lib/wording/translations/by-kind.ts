import { PLAN_KINDS, type PlanKind } from "../words";

/**
 * Gender and case go with the noun, so a translation cannot just put one in. This writes a whole sentence for each kind
 * of plan, from the forms that the language needs, and selects among them by `kind`.
 */
export const byKind =
  <Forms>(forms: Record<PlanKind, Forms>) =>
  (sentence: (forms: Forms) => string): string => {
    const cases = PLAN_KINDS.map((kind) => `${kind === "general" ? "other" : kind} {${sentence(forms[kind])}}`);
    return `{kind, select, ${cases.join(" ")}}`;
  };
