"use client";

import type { ReactNode } from "react";
import { Toaster } from "sonner";
import { useWording } from "./use-wording";

export function Toasts(): ReactNode {
  const { say } = useWording();
  return (
    <Toaster
      theme="system"
      position="bottom-center"
      closeButton
      containerAriaLabel={say("ui.toasts")}
      toastOptions={{ closeButtonAriaLabel: say("ui.closeToast") }}
    />
  );
}
