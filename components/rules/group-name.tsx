"use client";

import type { ReactNode } from "react";
import { renameGroup } from "@/lib/features/tables/actions";
import { SavedInput } from "../ui/saved-input";

export function GroupName({ planId, group }: { planId: string; group: string }): ReactNode {
  return (
    <SavedInput
      aria-label={`Name: ${group}`}
      inputMode="text"
      value={group}
      save={(name) => renameGroup({ planId, group, name })}
      className="input min-w-32 border-transparent font-medium hover:border-edge aria-invalid:border-danger"
    />
  );
}
