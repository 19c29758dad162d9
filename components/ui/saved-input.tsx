"use client";

import { useId, useRef, type ComponentProps, type ReactNode } from "react";
import type { Reply } from "@/lib/web/reply";
import { capitalise } from "@/lib/wording/words";
import { DraftError } from "./draft-error";
import { useEditable } from "./editors";
import { useDrafts } from "./use-drafts";

interface Props extends ComponentProps<"input"> {
  value: string;
  /** What messages call it, where it has no `aria-label`. */
  label?: string;
  /** `expected` is what the edit was made over, for the server to compare. */
  save: (text: string, expected: string[]) => Promise<Reply<unknown>>;
}

/** Saves on Enter or on leaving. What the server refuses stays, with the reason below. */
export function SavedInput({ value, label, save, ...input }: Props): ReactNode {
  const errorId = useId();
  const element = useRef<HTMLInputElement>(null);
  const drafts = useDrafts({
    values: { value },
    send: (texts, expected) => save(texts.value, expected.value),
    labelOf: () => label ?? input["aria-label"] ?? "a setting",
    focus: () => element.current?.focus(),
    reword: capitalise,
  });
  return (
    <>
      <input
        ref={element}
        inputMode="decimal"
        aria-invalid={Boolean(drafts.error)}
        aria-describedby={drafts.error ? errorId : undefined}
        readOnly={!useEditable()}
        value={drafts.typed.value ?? value}
        onChange={(event) => drafts.type("value", event.target.value)}
        onBlur={drafts.save}
        onKeyDown={({ key }) => (key === "Enter" ? drafts.save() : key === "Escape" && drafts.discard())}
        className="input aria-invalid:border-danger"
        {...input}
      />
      {drafts.error && (
        <div className="col-span-full mt-1 text-xs">
          <DraftError id={errorId} drafts={drafts} />
        </div>
      )}
    </>
  );
}
