import type { SavedResult } from "@/lib/features/results/load-result";
import type { PagedList, ResultPage } from "@/lib/features/results/result-pages";
import type { View } from "@/lib/model/result/view";
import type { Query } from "@/lib/web/query";

/** What each part of the result screen is given. */
export interface PartProps extends ResultPage {
  query: Query;
}

/** A rota's parts are given the whole result. */
export interface RotaProps {
  saved: SavedResult;
  view: View;
  query: Query;
}

/** Where the address holds each list's page. */
export const PAGE_PARAMETERS: Record<PagedList, string> = {
  leftOut: "leftPage",
  open: "openPage",
  shortOfPlaces: "placesPage",
  shortOfWorkers: "workersPage",
  groups: "groupPage",
  moves: "movePage",
};
