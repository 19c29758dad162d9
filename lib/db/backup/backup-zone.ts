/**
 * Before the migration `TRUE_INSTANTS`, stored times were off by the zone of their Postgres, and a backup did not name
 * that zone. This finds it again, from moments that the backup holds twice: once true, and once shifted.
 */
import type pg from "pg";
import { InputError } from "../../base/errors";
import { fact } from "../../wording/fact";
import { HISTORY } from "../migrate";

export const TRUE_INSTANTS = "20261227000000_true_instants";

interface Candidate {
  name: string;
  /** Where the name comes from: this server or UTC, a plan, or the list of all zones. */
  source: "server" | "plan" | "list";
  /** How many of the latest results in a row have their line of activity at the same moment, in this zone. */
  results: number;
  /** Whether the first account was made just after the database, as it nearly always is. */
  fitsSetUp: boolean;
  /** The deadlines and expiries that are still to come, as this zone reads them. */
  pending: string | null;
}

const SERVER_ZONE = "SELECT reset_val AS name FROM pg_settings WHERE name = 'TimeZone'";

const CANDIDATES = `
  WITH known AS (SELECT name FROM pg_timezone_names WHERE name ~ '^[A-Z][a-z]+/'),
  zone AS (
    SELECT name, 'server' AS source, 1 AS place FROM (${SERVER_ZONE}) AS server
    UNION SELECT 'UTC', 'server', 2
    UNION SELECT name, 'plan', 3 FROM known WHERE name IN (SELECT "zone" FROM "Plan")
    UNION SELECT name, 'list', 4 FROM known),
  monthly AS (
    SELECT DISTINCT ON (date_trunc('month', result."createdAt")) result."createdAt" AS actual, line."createdAt" AS shifted
    FROM "Activity" AS line JOIN "Result" AS result ON result."planId" = line."planId" AND "number" = "resultNumber"
    WHERE "verb" = 'ran Assign' ORDER BY date_trunc('month', result."createdAt") DESC, line."id" DESC LIMIT 12),
  witness AS (SELECT *, row_number() OVER (ORDER BY actual DESC) AS age FROM monthly),
  pending AS (
    SELECT "deadline" AS shifted FROM "Collection" UNION SELECT "expiresAt" FROM "Invitation"
    UNION SELECT "expiresAt" FROM "PasswordReset")
  SELECT name, source,
    (SELECT coalesce(min(age) FILTER (
        WHERE abs(extract(epoch FROM (shifted AT TIME ZONE name) - (actual AT TIME ZONE 'UTC'))) > 300) - 1, count(*))
      FROM witness)::int AS results,
    coalesce((SELECT min("createdAt") AT TIME ZONE name FROM "User") - (SELECT min("started_at") AT TIME ZONE 'UTC' FROM "${HISTORY}")
      BETWEEN '-1 minute' AND '29 minutes', false) AS "fitsSetUp",
    (SELECT array_agg(shifted AT TIME ZONE name ORDER BY shifted)::text FROM pending
      WHERE shifted AT TIME ZONE name > now() AT TIME ZONE 'UTC') AS pending
  FROM zone ORDER BY place, name`;

/** The zone that a connection has unless it sets one. */
export async function serverZone(client: pg.Client): Promise<string> {
  return (await client.query<{ name: string }>(SERVER_ZONE)).rows[0].name;
}

/** Tells `TRUE_INSTANTS` the zone of the loaded backup, which is `given` or else inferred. Returns that zone. */
export async function setFormerZone(client: pg.Client, given: string | undefined): Promise<string> {
  const zone = given ?? (await inferZone(client));
  await client.query("SELECT set_config('allot.former_zone', $1, true)", [zone]);
  return zone;
}

async function inferZone(client: pg.Client): Promise<string> {
  const likeliest = likeliestOf((await client.query<Candidate>(CANDIDATES)).rows);
  const [first] = likeliest;
  const rival = likeliest.find(({ pending }) => pending !== first.pending);
  if (!rival) return first.name;
  throw new InputError(fact("restore.zoneUnknown", { first: first.name, rival: rival.name }));
}

/** Results are firm evidence. Without any, only zones that are named somewhere are weighed. */
function likeliestOf(all: Candidate[]): Candidate[] {
  const most = Math.max(...all.map(({ results }) => results));
  const possible = all.filter(({ results, source }) => (most > 0 ? results === most : source !== "list"));
  const atSetUp = possible.filter(({ fitsSetUp }) => fitsSetUp);
  if (most === 0 && atSetUp.length === 0) return possible;
  const fitting = most > 0 ? possible : atSetUp;
  return fitting.filter(({ source }) => source === fitting[0].source);
}
