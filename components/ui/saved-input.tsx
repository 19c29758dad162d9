"use client";

import { useId, useState, type ComponentProps, type ReactNode } from "react";
import { capitalise } from "@/lib/plan/words";
import type { Reply } from "@/lib/web/reply";
import { useAction } from "./use-action";
import { useHydrated } from "./use-hydrated";

interface Props extends ComponentProps<"input"> {
  value: string;
  save: (text: string) => Promise<Reply<unknown>>;
}

/** Saves on Enter or on leaving. What the server refuses stays, with the reason below. */
export function SavedInput({ value, save, ...input }: Props): ReactNode {
  const { run } = useAction();
  const errorId = useId();
  const [draft, setDraft] = useState<string | null>(null);
  const [error, setError] = useState("");
  const reset = (): void => {
    setDraft((latest) => (latest === draft ? null : latest));
    setError("");
  };
  const commit = (): void => {
    if (draft === null || draft === value) reset();
    else run(() => save(draft), { done: reset, failed: setError });
  };
  return (
    <>
      <input
        inputMode="decimal"
        aria-invalid={Boolean(error)}
        aria-describedby={error ? errorId : undefined}
        readOnly={!useHydrated()}
        value={draft ?? value}
        onChange={(event) => setDraft(event.target.value)}
        onBlur={commit}
        onKeyDown={({ key }) => (key === "Enter" ? commit() : key === "Escape" && reset())}
        className="input aria-invalid:border-danger"
        {...input}
      />
      {error && (
        <p id={errorId} role="alert" className="mt-1 text-xs text-danger">
          Not saved. {capitalise(error)}
        </p>
      )}
    </>
  );
}
