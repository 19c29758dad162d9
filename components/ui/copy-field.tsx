"use client";

import { Copy } from "lucide-react";
import { useRef, type ReactNode } from "react";
import { toast } from "sonner";
import { Button } from "./button";
import { useWording } from "./use-wording";

export function CopyField({ label, value }: { label: string; value: string }): ReactNode {
  const { say } = useWording();
  const input = useRef<HTMLInputElement>(null);
  const copy = async (): Promise<void> => {
    input.current?.select();
    try {
      await navigator.clipboard.writeText(value);
      toast.success(say("ui.copied"), { id: "copied", duration: 2000 });
    } catch {
      // A browser gives no clipboard to a page on plain HTTP.
      toast.info(say("ui.copyByHand"), { id: "copied" });
    }
  };
  return (
    <div className="flex gap-2">
      <input
        ref={input}
        aria-label={label}
        readOnly
        value={value}
        onFocus={({ target }) => target.select()}
        className="input"
      />
      <Button onClick={() => void copy()}>
        <Copy /> {say("ui.copy")}
      </Button>
    </div>
  );
}
