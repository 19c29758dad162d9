import type { View } from "@/lib/plan/view";
import type { SavedResult } from "@/lib/store/results";
import type { Query } from "@/lib/web/query";

/** What each part of the result screen is given. */
export interface PartProps {
  saved: SavedResult;
  view: View;
  query: Query;
}
