"use client";

import { Copy } from "lucide-react";
import { useRef, type ReactNode } from "react";
import { toast } from "sonner";
import { Button } from "./button";

export function CopyField({ label, value }: { label: string; value: string }): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const copy = async (): Promise<void> => {
    input.current?.select();
    try {
      await navigator.clipboard.writeText(value);
      toast.success("Copied", { id: "copied", duration: 2000 });
    } catch {
      // A browser gives no clipboard to a page on plain HTTP.
      toast.info("It is selected. Copy it with Ctrl+C, or by a long press.", { id: "copied" });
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
        <Copy /> Copy
      </Button>
    </div>
  );
}
