import { cache } from "react";
import { load } from "../../web/page";
import { getPlan, type PlanOverview } from "./plans";

/** A plan's layout and its page both need this, and share one query. */
export const loadOverview = cache((planId: string): Promise<PlanOverview> => load((access) => getPlan(access, planId)));
