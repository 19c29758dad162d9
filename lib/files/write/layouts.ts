/** How a result's rows can be laid out. The last two are for a plan of sessions. */
export const LAYOUTS = ["list", "matrix", "grid", "groups", "timetables", "registers"] as const;
export type Layout = (typeof LAYOUTS)[number];
