import pg from "pg";
import { InputError } from "../plan/input-error";

/** One plain connection, for work on the database as a whole. A transaction that `work` leaves open is rolled back. */
export async function withClient<Value>(url: string, work: (client: pg.Client) => Promise<Value>): Promise<Value> {
  const address = URL.canParse(url) ? new URL(url) : null;
  if (
    !address ||
    !/^postgres(ql)?:$/.test(address.protocol) ||
    (address.searchParams.get("schema") ?? "public") !== "public"
  ) {
    throw new InputError(
      "DATABASE_URL is not usable. Write it as postgresql://user:password@host:5432/database, with no schema but public.",
    );
  }
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 }).on("error", () => {});
  try {
    await client.connect();
    return await work(client);
  } catch (error) {
    if (error instanceof InputError || !(error instanceof Error)) throw error;
    const cause = error.message || (error as NodeJS.ErrnoException).code;
    throw new InputError(
      `The database at ${address.host}${address.pathname} cannot be used: ${cause}. Check that it is running, and that DATABASE_URL names a database of Allot's own.`,
    );
  } finally {
    await client.end();
  }
}
