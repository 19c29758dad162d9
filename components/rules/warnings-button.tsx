"use client";

import { TriangleAlert } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { DialogButton } from "../ui/dialog-button";
import { WarningList } from "./warning-list";

export function WarningsButton(props: ComponentProps<typeof WarningList>): ReactNode {
  const { length } = props.warnings;
  return (
    <DialogButton
      className="border-warn/30 bg-warn-soft text-warn"
      title={props.kind === "sessions" ? "Before you assign" : "Some rules cannot be met"}
      lead="The numbers do not add up. You can still press Assign, and Allot will get as close as it can."
      render={(close) => <WarningList {...props} onFollow={close} />}
    >
      <TriangleAlert /> {length} <span className="-ml-0.5 max-sm:sr-only">{length === 1 ? "warning" : "warnings"}</span>
    </DialogButton>
  );
}
