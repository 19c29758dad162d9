import { DAY_MINUTES, MINUTE_MS } from "@/lib/base/calendar";

/** By the browser's clock, as `dayOf` counts. It only fills in a form's dates. */
export const today = (): number => Math.floor((Date.now() / MINUTE_MS - new Date().getTimezoneOffset()) / DAY_MINUTES);
