"use server";

import { action, inPlan } from "../../web/action";
import * as languages from "./languages";

export const setLanguage = action(inPlan.extend(languages.languageSchema.shape), "refresh", (access, input) =>
  languages.setLanguage(access, input.planId, input.language),
);
