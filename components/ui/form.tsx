"use client";

import { useRef, useState, type ReactNode, type SubmitEvent } from "react";
import type { Reply } from "@/lib/web/reply";
import { listOf } from "@/lib/wording/words";
import { Button } from "./button";
import type { ButtonVariant } from "./button-style";
import { Notice } from "./notice";
import { tellDropped } from "./unsaved";
import { showError, useAction } from "./use-action";

interface Props<Data> {
  submit: (values: Record<string, string>) => Promise<Reply<Data>>;
  done: (data: Data) => void;
  /** Closes a form whose values someone else has changed, so that it is opened anew with theirs. */
  conflicted?: () => void;
  label: string;
  variant?: ButtonVariant;
  children?: ReactNode;
}

/** A form that keeps what was typed when the server refuses it. */
export function Form<Data>({ submit, done, conflicted, label, variant = "primary", children }: Props<Data>): ReactNode {
  const { run, pending } = useAction();
  const [error, setError] = useState("");
  const typedIn = useRef(new Set<HTMLInputElement>());
  const onSubmit = (event: SubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const values = Object.fromEntries(
      [...new FormData(event.currentTarget)].map(([name, value]) => [name, String(value)]),
    );
    setError("");
    const failed = (message: string, isConflict: boolean): void => {
      if (!isConflict || !conflicted) return setError(message);
      const typed = [...typedIn.current].filter(({ type }) => type === "text").map(({ value }) => `“${value}”`);
      if (typed.length > 0) tellDropped(listOf(typed), message);
      else showError(message);
      conflicted();
    };
    run(() => submit(values), { done, failed });
  };
  return (
    <form
      method="post"
      onSubmit={onSubmit}
      onInput={({ target }) => typedIn.current.add(target as HTMLInputElement)}
      className="space-y-4"
    >
      {children}
      {error && <Notice tone="error">{error}</Notice>}
      <Button type="submit" variant={variant} pending={pending} className="w-full">
        {label}
      </Button>
    </form>
  );
}
