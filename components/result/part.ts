import type { SavedResult } from "@/lib/features/results/load-result";
import type { PagedList, ResultPage } from "@/lib/features/results/result-pages";
import type { View } from "@/lib/model/result/view";
import type { Query } from "@/lib/web/query";
import type { Noun } from "@/lib/wording/words";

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
  brokenRules: "rulePage",
  missedWishes: "wishPage",
};

/** Where it holds the one rule whose breaches are all listed, and their page. */
export const OPEN_RULE = { rule: "rule", page: "breachPage" };

/** What a penalty is counted in. */
export const POINT: Noun = { one: "point", many: "points" };
export const EXTRA: Noun = { one: "extra", many: "extras" };
