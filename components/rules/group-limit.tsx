"use client";

import type { ReactNode } from "react";
import { setGroupLimit } from "@/lib/features/tables/actions";
import { SavedInput } from "../ui/saved-input";

export function GroupLimit({ planId, group, limit }: { planId: string; group: string; limit: string }): ReactNode {
  return (
    <SavedInput
      aria-label={`Limit: ${group}`}
      placeholder="No limit"
      value={limit}
      save={(text, expected) => setGroupLimit({ planId, group, limit: text, expected: { capacity: expected } })}
    />
  );
}
