"use client";

import { X } from "lucide-react";
import { Dialog as Radix } from "radix-ui";
import { useRef, useState, type ReactNode } from "react";
import { buttonStyle } from "./button-style";
import { useWording } from "./use-wording";

interface Props {
  title: string;
  lead?: string;
  isWide?: boolean;
  onClose: () => void;
  children: ReactNode;
}

/** A modal dialog, open for as long as it is rendered. */
export function Dialog({ title, lead, isWide, onClose, children }: Props): ReactNode {
  const { say } = useWording();
  const [opener] = useState(() => {
    // A menu's item is gone once it is picked, so the focus goes back to the menu's button.
    const menuButton = document.activeElement?.closest("[role=menu]")?.getAttribute("aria-labelledby");
    return (menuButton ? document.getElementById(menuButton) : document.activeElement) as HTMLElement | null;
  });
  const hasTyping = useRef(false);
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="fixed inset-0 z-40 overflow-y-auto bg-black/50 px-4 py-[10vh]">
          <Radix.Content
            {...(!lead && { "aria-describedby": undefined })}
            onCloseAutoFocus={() => opener?.focus()}
            onInput={({ target }) => (hasTyping.current ||= (target as HTMLInputElement).type !== "search")}
            // A stray click beside the dialog must not cost what was filled in.
            onPointerDownOutside={(event) => hasTyping.current && event.preventDefault()}
            className={`card relative mx-auto p-6 shadow-xl ${isWide ? "max-w-2xl" : "max-w-md"}`}
          >
            <Radix.Title className="pr-8 text-lg font-semibold tracking-tight">{title}</Radix.Title>
            {lead && <Radix.Description className="mt-1 text-muted">{lead}</Radix.Description>}
            <div className="mt-5">{children}</div>
            <Radix.Close aria-label={say("ui.close")} className={buttonStyle("quiet", "absolute top-4 right-4")}>
              <X />
            </Radix.Close>
          </Radix.Content>
        </Radix.Overlay>
      </Radix.Portal>
    </Radix.Root>
  );
}
