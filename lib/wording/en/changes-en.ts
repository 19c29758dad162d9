/** Changes to a result, questions about one, and runs. A result's note is stored. */
export const CHANGES = {} as const;
