"use client";

import { ClipboardPaste } from "lucide-react";
import { useEffect, useEffectEvent, useState, type ReactNode } from "react";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";

/** Takes cells copied from a spreadsheet: by Ctrl-V anywhere on the page, or in a box, which a phone needs. */
export function PasteCells({ onPaste }: { onPaste: (text: string) => void }): ReactNode {
  const [text, setText] = useState<string | null>(null);
  const take = useEffectEvent((event: ClipboardEvent) => {
    const pasted = event.clipboardData?.getData("text/plain") ?? "";
    const isTyping = event.target instanceof Element && event.target.matches("textarea, input:not([type=file])");
    if (!isTyping && pasted.trim().includes("\n")) onPaste(pasted);
  });
  useEffect(() => {
    const listen = (event: ClipboardEvent): void => take(event);
    document.addEventListener("paste", listen);
    return () => document.removeEventListener("paste", listen);
  }, []);

  const submit = (): void => {
    onPaste(text ?? "");
    setText(null);
  };
  return (
    <>
      <Button onClick={() => setText("")}>
        <ClipboardPaste /> Paste cells
      </Button>
      {text !== null && (
        <Dialog
          title="Paste cells"
          lead="Copy the table in your spreadsheet, with its header, and paste it here."
          onClose={() => setText(null)}
        >
          <textarea
            aria-label="Cells"
            wrap="off"
            value={text}
            onChange={(event) => setText(event.target.value)}
            className="input h-48 py-2"
          />
          <Button variant="primary" disabled={text.trim() === ""} onClick={submit} className="mt-3 w-full">
            Read these cells
          </Button>
        </Dialog>
      )}
    </>
  );
}
