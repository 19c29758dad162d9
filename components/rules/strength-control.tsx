"use client";

import { useState, type ReactNode } from "react";
import { USUAL_WEIGHT } from "@/lib/model/plan/rule-rows";
import { kindNamed } from "@/lib/rules/kinds";
import { strengthFact, strengthOf, STRENGTHS, type StrengthName } from "@/lib/rules/sentence";
import { word } from "@/lib/wording/word";
import { capitalise } from "@/lib/wording/words";
import { Choice } from "../ui/choice";
import { Field } from "../ui/field";
import { ruleOf, type RuleDraft } from "./rule-draft";

const MUSTS = {
  limit: "Never broken. A place stays open instead.",
  need: "Comes before all else. If it cannot be met, the result says where.",
  both: "The most is never passed, even if a place stays open. The least is met wherever it can be.",
};

export function StrengthControl({
  draft,
  change,
}: {
  draft: RuleDraft;
  change: (change: Partial<RuleDraft>) => void;
}): ReactNode {
  const { weight, least, most } = ruleOf(draft);
  const [isUnusual] = useState(!Object.values<number | null>(STRENGTHS).includes(weight));
  const { must = "need", fields = [] } = kindNamed(draft.kind) ?? {};
  const hasLeast = least !== null && fields.includes("most");
  const hints: Record<StrengthName, string> = {
    must: MUSTS[must === "limit" && hasLeast ? (most === null ? "need" : "both") : must],
    important: "Broken only to fill a place, or for something else that matters more.",
    nice: "Kept where that costs little else.",
  };
  return (
    <fieldset className="space-y-2.5">
      <legend className="font-medium">How much it matters</legend>
      {Object.values(STRENGTHS).map((value) => (
        <Choice
          key={value}
          type="radio"
          name="strength"
          label={capitalise(word(strengthFact(value)))}
          hint={hints[strengthOf(value)]}
          checked={strengthOf(weight) === strengthOf(value)}
          onChange={() => change({ weight: String(value ?? "") })}
        />
      ))}
      <details open={isUnusual}>
        <summary className="text-muted">The number behind it</summary>
        <div className="mt-2 [&_input]:max-w-32">
          <Field
            label="Weight"
            inputMode="decimal"
            placeholder="Must"
            hint={`Each day, hour or person too many or too few costs this many points. An open place costs ${USUAL_WEIGHT.place}, and a wish ${USUAL_WEIGHT.wish}. Allot finds the rota that costs least.`}
            value={draft.weight}
            onChange={({ target }) => change({ weight: target.value })}
          />
        </div>
      </details>
    </fieldset>
  );
}
