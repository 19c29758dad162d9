"use client";

import { Plus } from "lucide-react";
import { useState, type ReactNode, type SubmitEvent } from "react";
import { toast } from "sonner";
import { saveItem } from "@/app/plans/[planId]/actions";
import type { ItemKind } from "@/lib/store/items";
import { Button } from "../ui/button";
import { showError, useAction } from "../ui/use-action";
import { useHydrated } from "../ui/use-hydrated";

interface Props {
  planId: string;
  table: ItemKind;
  /** The key's column. */
  column: string;
  noun: string;
}

/** Clears at once, so that a list of names can be typed without waiting. */
export function AddItem({ planId, table, column, noun }: Props): ReactNode {
  const { run } = useAction();
  const [text, setText] = useState("");
  const add = (event: SubmitEvent): void => {
    event.preventDefault();
    setText("");
    run(() => saveItem({ planId, table, id: null, cells: { [column]: text } }), {
      // The new row may be on another page, or hidden by the search.
      done: () => toast.success(`Added ${text}`, { id: "added", duration: 2000 }),
      failed(message) {
        setText((typedSince) => typedSince || text);
        showError(message);
      },
    });
  };
  return (
    <form onSubmit={add} className="flex grow gap-2 sm:max-w-sm">
      <input
        aria-label={`New ${noun}`}
        placeholder={`New ${noun}`}
        required
        autoComplete="off"
        readOnly={!useHydrated()}
        value={text}
        onChange={(event) => setText(event.target.value)}
        className="input"
      />
      <Button type="submit">
        <Plus /> Add
      </Button>
    </form>
  );
}
