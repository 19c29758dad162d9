/** A result's reasons, origins, summaries and warnings. These are stored. */
export const RESULTS = {} as const;
