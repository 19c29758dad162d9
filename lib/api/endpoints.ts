import type { Endpoint } from "./endpoint";
import { IMPORT_ENDPOINTS } from "./imports";
import { PLAN_ENDPOINTS } from "./plans";
import { RESULT_ENDPOINTS } from "./results";
import { RUN_ENDPOINTS } from "./runs";
import { TABLE_ENDPOINTS } from "./tables";

export const API_ROOT = "/api/v1";

export const ENDPOINTS_BY_TAG: Record<string, Endpoint[]> = {
  Plans: PLAN_ENDPOINTS,
  Tables: TABLE_ENDPOINTS,
  Imports: IMPORT_ENDPOINTS,
  Runs: RUN_ENDPOINTS,
  Results: RESULT_ENDPOINTS,
};
