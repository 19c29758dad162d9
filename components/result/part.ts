import type { SavedResult } from "@/lib/features/results/saved-results";
import type { View } from "@/lib/model/result/view";
import type { Query } from "@/lib/web/query";

/** What each part of the result screen is given. */
export interface PartProps {
  saved: SavedResult;
  view: View;
  query: Query;
}
