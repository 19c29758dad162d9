/**
 * A backup is gzipped lines: a `Header` as JSON, and then each table in the header's order, as the rows of Postgres's
 * COPY text format and a line `\.`, which no row can be.
 */
import { z } from "zod";

export const FORMAT = "allot-backup";
export const VERSION = 1;
export const END_OF_TABLE = "\\.";

export const headerSchema = z.object({
  format: z.literal(FORMAT),
  version: z.int(),
  /** Those that the database had, which say what its schema was. */
  migrations: z.string().array().min(1),
  /** The time zone of its Postgres, where the stored times still depend on that. See backup-zone.ts. */
  zone: z.string().optional(),
  tables: z.object({ name: z.string(), columns: z.string().array() }).array(),
  sequences: z.object({ name: z.string(), value: z.string() }).array(),
});

export type Header = z.infer<typeof headerSchema>;
