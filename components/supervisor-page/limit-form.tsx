import { useState, useTransition, type ReactNode, type SubmitEvent } from "react";
import { Button } from "../ui/button";
import { Field } from "../ui/field";
import { Section } from "../ui/section";
import { useWording } from "../ui/use-wording";
import type { PartProps } from "./part-props";

export function LimitForm({ page, send, isAsked }: PartProps & { isAsked: boolean }): ReactNode {
  const { say } = useWording(page.kind);
  const { limit, minimum } = page;
  // `shown` is the limit that the draft was typed over.
  const [draft, setDraft] = useState<{ text: string; shown: number | null } | null>(null);
  const [error, setError] = useState("");
  const [isWarned, setWarned] = useState(false);
  const [pending, startSaving] = useTransition();
  if (!isAsked) return limit !== null && <p className="text-muted">{say("supervising.limit.is", { limit })}</p>;

  const { text, shown } = draft ?? { text: String(limit ?? ""), shown: limit };
  const save = (event: SubmitEvent): void => {
    event.preventDefault();
    // Once they have been told of another's change, saving again replaces it.
    const over = isWarned ? limit : shown;
    startSaving(async () => {
      const reply = await send({ action: "limit", limit: text, shown: over });
      setError(reply.ok ? "" : reply.error);
      setWarned(!reply.ok && Boolean(reply.isConflict));
      setDraft((now) =>
        reply.ok && now === draft ? null : { text: now?.text ?? text, shown: reply.ok ? reply.data.limit : over },
      );
    });
  };
  return (
    <Section title={say("supervising.limit")} lead={say("supervising.limit.lead", { minimum: minimum ?? 0 })}>
      <form onSubmit={save} className="flex items-end gap-2">
        <div className="grow">
          <Field
            label={say("supervising.limit.label")}
            inputMode="numeric"
            placeholder={say("supervising.limit.none")}
            value={text}
            onChange={({ target }) => setDraft({ text: target.value, shown })}
          />
        </div>
        <Button type="submit" variant="primary" pending={pending}>
          {say("supervising.limit.save")}
        </Button>
      </form>
      <p role="status" className="mt-1.5 min-h-5 text-sm">
        {error ? (
          <span className="text-danger">{error}</span>
        ) : draft ? (
          say("own.unsaved")
        ) : (
          !page.missing.includes("limit") && (
            <span className="font-medium text-accent">{say("supervising.limit.saved")}</span>
          )
        )}
      </p>
    </Section>
  );
}
