import { useId, type ReactNode } from "react";
import { machineZone } from "@/lib/base/zone";
import type { PlanDetails } from "@/lib/model/plan/details";
import { capitalise, PLAN_KINDS, WORDS, type PlanKind } from "@/lib/wording/words";
import { Field } from "../ui/field";

/** The values of a form that holds these fields. The server checks them. */
export const detailsOf = ({ name, kind }: Record<string, string>): PlanDetails => ({
  name,
  kind: kind as PlanKind,
  zone: machineZone(),
});

interface Props extends PlanDetails {
  onName?: (name: string) => void;
  onKind?: (kind: PlanKind) => void;
}

export function DetailsFields({ name, kind, onName, onKind }: Props): ReactNode {
  const id = useId();
  return (
    <>
      <Field
        label="Plan name"
        name="name"
        defaultValue={name}
        onChange={({ target }) => onName?.(target.value)}
        required
        autoComplete="off"
      />
      <div>
        <label htmlFor={id} className="mb-1.5 block font-medium">
          This plan is about
        </label>
        <select
          id={id}
          name="kind"
          defaultValue={kind}
          onChange={onKind && ((event) => onKind(event.target.value as PlanKind))}
          className="input"
        >
          {PLAN_KINDS.map((option) => (
            <option key={option} value={option}>
              {capitalise(WORDS[option].worker.many)} and {WORDS[option].job.many}
            </option>
          ))}
        </select>
      </div>
    </>
  );
}
