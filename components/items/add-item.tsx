"use client";

import { Plus, X } from "lucide-react";
import { useEffect, useId, useRef, useState, type KeyboardEvent, type ReactNode, type SubmitEvent } from "react";
import { toast } from "sonner";
import type { ItemKind } from "@/lib/db/plan/items";
import { addItems } from "@/lib/features/tables/actions";
import type { RefusedLine } from "@/lib/features/tables/add-items";
import { count, type Noun } from "@/lib/wording/words";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { setDraft, tellDropped } from "../ui/unsaved";
import { useAction } from "../ui/use-action";
import { useHydrated } from "../ui/use-hydrated";

interface Props {
  planId: string;
  table: ItemKind;
  noun: Noun;
}

const MOST_ROWS = 6;

const linesOf = (text: string): string[] => text.split("\n").filter((line) => line.trim() !== "");

/**
 * Takes a name a line, and clears at once, so that a list can be typed without waiting.
 * What is refused is shown below, and never put back among what has been typed since.
 */
export function AddItem({ planId, table, noun }: Props): ReactNode {
  const id = useId();
  const { run } = useAction();
  const [text, setText] = useState("");
  const [refusals, setRefusals] = useState<RefusedLine[]>([]);
  const box = useRef<HTMLTextAreaElement>(null);
  const live = useRef({ text, isGone: false });
  const label = `New ${noun.one}`;

  useEffect(() => {
    const own = live.current;
    own.isGone = false;
    return () => {
      own.isGone = true;
      setDraft(id, null);
      if (own.text.trim()) tellDropped(`“${own.text}” in ${label}`, "It was typed, but Add was not pressed.");
    };
  }, [id, label]);

  const type = (next: string): void => {
    live.current.text = next;
    setText(next);
    const draft = {
      tell: () => `“${linesOf(next)[0]}” in ${label} has not been added. Press Add, or clear the box.`,
      focus: () => box.current?.focus(),
    };
    setDraft(id, next.trim() ? draft : null);
  };
  const refuse = (refused: RefusedLine[]): void => {
    if (live.current.isGone) for (const { text, reason } of refused) tellDropped(`“${text}” in ${label}`, reason);
    else
      setRefusals((earlier) => [...earlier.filter(({ text }) => !refused.some((it) => it.text === text)), ...refused]);
  };
  const add = (event: SubmitEvent): void => {
    event.preventDefault();
    const lines = linesOf(text);
    type("");
    if (lines.length === 0) return;
    run(() => addItems({ planId, table, lines }), {
      stopsAssign: (reply) => !reply.ok || reply.data.refused.length > 0,
      // The new rows may be on another page, or hidden by the search.
      done({ added, refused, warnings }) {
        const message = `Added ${added.length === 1 ? added[0] : count(added.length, noun)}`;
        if (warnings.length > 0) toast.warning(message, { description: warnings.join(" "), duration: 15_000 });
        else if (added.length > 0) toast.success(message, { id: "added", duration: 2000 });
        refuse(refused);
      },
      failed: (reason) => refuse([{ text: lines.join("\n"), reason }]),
    });
  };
  const onKeyDown = (event: KeyboardEvent<HTMLTextAreaElement>): void => {
    if (event.key !== "Enter" || event.shiftKey || event.nativeEvent.isComposing) return;
    event.preventDefault();
    event.currentTarget.form?.requestSubmit();
  };
  const dismiss = (refusal: RefusedLine): void => {
    setRefusals(refusals.filter((other) => other !== refusal));
    box.current?.focus();
  };
  const edit = (refusal: RefusedLine): void => {
    type([...linesOf(text), refusal.text].join("\n"));
    dismiss(refusal);
  };

  return (
    <>
      <form onSubmit={add} className="flex grow gap-2 sm:max-w-sm">
        <textarea
          ref={box}
          aria-label={label}
          placeholder={label}
          required
          autoComplete="off"
          enterKeyHint="enter"
          wrap="off"
          rows={Math.min(text.split("\n").length, MOST_ROWS)}
          readOnly={!useHydrated()}
          value={text}
          onChange={(event) => type(event.target.value)}
          onKeyDown={onKeyDown}
          className="input h-auto resize-none overflow-x-hidden py-1.25 sm:py-1.75"
        />
        <Button type="submit">
          <Plus /> Add
        </Button>
      </form>
      {refusals.length > 0 && (
        <div className="order-last max-h-72 basis-full space-y-2 overflow-y-auto">
          {refusals.map((refusal) => (
            <Refusal key={refusal.text} {...refusal} onEdit={() => edit(refusal)} onDismiss={() => dismiss(refusal)} />
          ))}
        </div>
      )}
    </>
  );
}

function Refusal({
  text,
  reason,
  onEdit,
  onDismiss,
}: RefusedLine & Record<"onEdit" | "onDismiss", () => void>): ReactNode {
  const [first, ...more] = text.split("\n");
  const what = `“${first.slice(0, 80)}”${more.length > 0 ? ` and ${more.length} more` : ""}`;
  const actions = (
    <div className="flex gap-1">
      <Button aria-label={`Edit ${what}`} onClick={onEdit}>
        Edit
      </Button>
      <Button variant="quiet" aria-label={`Dismiss ${what}`} onClick={onDismiss}>
        <X />
      </Button>
    </div>
  );
  return (
    <Notice tone="error" action={actions}>
      Not added{reason.includes(`"${text}"`) ? "" : `: ${what}`}. {reason}
    </Notice>
  );
}
