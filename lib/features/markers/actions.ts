"use server";
import { action, inResult } from "../../web/action";
import * as markers from "./markers";

export const assignMarkers = action(inResult, "refresh", (access, { planId, number }) =>
  markers.assignMarkers(access, planId, number),
);
