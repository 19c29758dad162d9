"use client";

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
    <div className="flex gap-4">
      <div className="grow">
        <label htmlFor={id} className="font-medium">
          {label}
        </label>
        <p className="text-muted">{hint}</p>
      </div>
      <div className={isWide ? "w-44 shrink-0" : "w-32 shrink-0"}>
        <SavedInput id={id} {...input} />
      </div>
    </div>
  );
}
