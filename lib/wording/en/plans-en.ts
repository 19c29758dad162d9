/** Editing a plan, importing into one, and collecting answers. */
export const PLANS = {} as const;
