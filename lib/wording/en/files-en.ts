/** What reading a file can refuse, ask or warn of. */
export const FILES = {} as const;
