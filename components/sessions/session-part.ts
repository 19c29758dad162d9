import type { SavedResult } from "@/lib/features/results/load-result";
import type { Registers } from "@/lib/model/result/registers";
import type { View } from "@/lib/model/result/view";

/** What each part of a result of sessions is given. */
export interface SessionPart {
  saved: SavedResult;
  view: View;
  registers: Registers;
}
