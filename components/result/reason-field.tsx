import type { ReactNode } from "react";
import { MAX_REASON_LENGTH } from "@/lib/model/result/change-reason";
import { Field } from "../ui/field";

export function ReasonField({ value, onChange }: { value: string; onChange: (reason: string) => void }): ReactNode {
  return (
    <Field
      label="Reason"
      placeholder="Optional"
      hint="Kept in the history and the report. Only your team sees it."
      autoComplete="off"
      maxLength={MAX_REASON_LENGTH}
      value={value}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}
