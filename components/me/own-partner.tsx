import type { ReactNode } from "react";
import type { OwnPartner } from "@/lib/features/partners/naming";
import { ANSWER_LIMITS } from "@/lib/model/plan/collection";
import type { PlanKind } from "@/lib/wording/words";
import { Field } from "../ui/field";
import { Notice } from "../ui/notice";
import { useWording } from "../ui/use-wording";

interface Props {
  kind: PlanKind;
  saved: OwnPartner;
  typed: string;
  onChange: (typed: string) => void;
}

/** It suggests no names, since a link must not open the list of everyone. */
export function PartnerField({ kind, saved, typed, onChange }: Props): ReactNode {
  const { say } = useWording(kind);
  return (
    <div className="card space-y-3 p-4">
      <Field
        label={say("partners.question")}
        hint={say("partners.hint")}
        placeholder={say("own.optional")}
        autoComplete="off"
        maxLength={ANSWER_LIMITS.partnerLength}
        value={typed}
        onChange={({ target }) => onChange(target.value)}
        className="input h-11"
      />
      {saved.typed !== "" && saved.typed === typed && (
        <div className="text-sm">
          <Notice tone={saved.standing === "together" ? "info" : "warning"}>
            {say("partners.own", { standing: saved.standing, isOpen: true, name: saved.typed })}
          </Notice>
        </div>
      )}
    </div>
  );
}
