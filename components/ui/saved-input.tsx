"use client";

import { useId, useRef, useState, type ComponentProps, type ReactNode } from "react";
import { capitalise } from "@/lib/plan/words";
import type { Reply } from "@/lib/web/reply";
import { useEditable } from "./editors";
import { useAction } from "./use-action";

interface Props extends ComponentProps<"input"> {
  value: string;
  /** `seen` is what the edit was made over, for the server to compare. */
  save: (text: string, seen: string[]) => Promise<Reply<unknown>>;
}

/** Saves on Enter or on leaving. What the server refuses stays, with the reason below. */
export function SavedInput({ value, save, ...input }: Props): ReactNode {
  const { run } = useAction();
  const errorId = useId();
  const [draft, setDraft] = useState<string | null>(null);
  const [error, setError] = useState("");
  const seen = useRef<string[]>([]);
  const reset = (): void => {
    setDraft((latest) => (latest === draft ? null : latest));
    setError("");
  };
  const commit = (): void => {
    if (draft === null) return;
    if (draft === value) return reset();
    const failed = (message: string, isConflict: boolean): void => {
      if (isConflict) setDraft(null);
      setError(message);
    };
    seen.current = [...seen.current, draft];
    run(() => save(draft, seen.current), { done: reset, failed });
  };
  const type = (text: string): void => {
    if (draft === null) seen.current = [value];
    setDraft(text);
  };
  return (
    <>
      <input
        inputMode="decimal"
        aria-invalid={Boolean(error)}
        aria-describedby={error ? errorId : undefined}
        readOnly={!useEditable()}
        value={draft ?? value}
        onChange={(event) => type(event.target.value)}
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
