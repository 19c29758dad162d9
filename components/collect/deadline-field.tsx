import type { ReactNode } from "react";
import { MINUTE_MS } from "@/lib/base/calendar";
import { Field } from "../ui/field";

/** An instant as a `datetime-local` field takes it. */
function onOwnClock(instant: string): string {
  const time = new Date(instant);
  return new Date(time.getTime() - time.getTimezoneOffset() * MINUTE_MS).toISOString().slice(0, 16);
}

/** The field's value as an instant. One that is no time is passed on, for the server to refuse. */
export const deadlineFrom = (typed: string): string | null => (typed ? (new Date(typed).toJSON() ?? typed) : null);

export function DeadlineField({ deadline }: { deadline?: string | null }): ReactNode {
  return (
    <Field
      label="Deadline"
      name="deadline"
      type="datetime-local"
      defaultValue={deadline ? onOwnClock(deadline) : ""}
      hint="On your own clock. Answers can be changed until then. Leave it empty for none."
    />
  );
}
