"use client";

import { TriangleAlert } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { count } from "@/lib/wording/words";
import { DialogButton } from "../ui/dialog-button";
import { WarningList } from "./warning-list";

export function WarningsButton(props: ComponentProps<typeof WarningList>): ReactNode {
  return (
    <DialogButton
      className="border-warn/30 bg-warn-soft text-warn"
      title="Some rules cannot be met"
      lead="Counting alone shows this. Assign still works, and comes as near as it can."
      render={(close) => <WarningList {...props} onFollow={close} />}
    >
      <TriangleAlert /> {count(props.warnings.length, { one: "warning", many: "warnings" })}
    </DialogButton>
  );
}
