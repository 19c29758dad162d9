import type { Endpoint } from "./endpoint";
import { FOLLOW_UP_ENDPOINTS } from "./follow-up-endpoints";
import { HOURS_ENDPOINTS } from "./hours-endpoints";
import { IMPORT_ENDPOINTS } from "./import-endpoints";
import { PLAN_ENDPOINTS } from "./plan-endpoints";
import { REQUEST_ENDPOINTS } from "./request-endpoints";
import { RESULT_ENDPOINTS } from "./result-endpoints";
import { RUN_ENDPOINTS } from "./run-endpoints";
import { SEEN_ENDPOINTS } from "./seen-endpoints";
import { SIGN_UP_ENDPOINTS } from "./sign-up-endpoints";
import { TABLE_ENDPOINTS } from "./table-endpoints";

export const API_ROOT = "/api/v1";

export const ENDPOINTS_BY_TAG: Record<string, Endpoint[]> = {
  Plans: PLAN_ENDPOINTS,
  Tables: TABLE_ENDPOINTS,
  Imports: IMPORT_ENDPOINTS,
  "Sign-up": SIGN_UP_ENDPOINTS,
  Runs: RUN_ENDPOINTS,
  Results: RESULT_ENDPOINTS,
  "After a result": FOLLOW_UP_ENDPOINTS,
  Hours: HOURS_ENDPOINTS,
  "Changes seen": SEEN_ENDPOINTS,
  Requests: REQUEST_ENDPOINTS,
};
