/** A plan's columns, cells, settings and limits. */
export const FIELDS = {} as const;
