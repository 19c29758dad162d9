"use client";

import { clsx } from "clsx";
import { useId, type ComponentProps, type ReactNode } from "react";
import { SavedInput } from "./saved-input";

interface Props extends ComponentProps<typeof SavedInput> {
  label: string;
  hint: string;
  isWide?: boolean;
}

/** A value that saves itself, beside what it does. */
export function Setting({ label, hint, isWide, ...input }: Props): ReactNode {
  const id = useId();
  return (
    <div className={clsx("grid gap-x-4", isWide ? "grid-cols-[1fr_11rem]" : "grid-cols-[1fr_8rem]")}>
      <div className="min-w-0">
        <label htmlFor={id} className="font-medium">
          {label}
        </label>
        <p className="text-muted">{hint}</p>
      </div>
      <SavedInput id={id} label={label} {...input} />
    </div>
  );
}
