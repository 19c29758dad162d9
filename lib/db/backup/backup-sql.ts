/** The statements that a backup and a restore share. */
import pg from "pg";
import { settingsFor } from "../connection";
import type { Header } from "./backup-format";

export const targetOf = ({ name, columns }: Header["tables"][number]): string =>
  `${pg.escapeIdentifier(name)} (${columns.map(pg.escapeIdentifier).join(", ")})`;

/** Begins a transaction in which values are written the same on any server, and no limit of its own cuts in. */
export const begin = (url: string, mode: string = ""): string =>
  `BEGIN ${mode}; ${settingsFor(url, "LOCAL")}
   SET LOCAL statement_timeout = 0; SET LOCAL idle_in_transaction_session_timeout = 0`;

/** The tables with these names that the database has. */
export async function tablesIn(client: pg.Client, names: string[]): Promise<Header["tables"]> {
  const { rows } = await client.query<Header["tables"][number]>(
    `SELECT table_name::text AS name, array_agg(column_name::text ORDER BY ordinal_position) AS columns
     FROM information_schema.columns WHERE table_schema = current_schema() AND table_name = ANY ($1) GROUP BY 1 ORDER BY 1`,
    [names],
  );
  return rows;
}
