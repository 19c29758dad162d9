/** For whoever runs Allot: the command, the database, mail and backups. */
export const OPERATING = {} as const;
