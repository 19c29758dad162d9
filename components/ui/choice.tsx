"use client";

import { useId, type ComponentProps, type ReactNode } from "react";
import { useHydrated } from "./use-hydrated";

interface Props extends ComponentProps<"input"> {
  type: "checkbox" | "radio";
  label: string;
  hint: string;
}

/** A tick box or radio button with a line that says what it does. */
export function Choice({ label, hint, ...input }: Props): ReactNode {
  const id = useId();
  return (
    <div className="flex gap-2.5">
      <input
        id={id}
        aria-describedby={`${id}-hint`}
        disabled={!useHydrated()}
        className="mt-0.5 size-4 shrink-0 accent-accent"
        {...input}
      />
      <div>
        <label htmlFor={id} className="font-medium">
          {label}
        </label>
        <p id={`${id}-hint`} className="text-muted">
          {hint}
        </p>
      </div>
    </div>
  );
}
