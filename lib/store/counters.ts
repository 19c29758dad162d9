/** Counts of tries, which every server shares. */
import pg from "pg";
import { RateLimiterPostgres, RateLimiterRes } from "rate-limiter-flexible";

export interface Counter {
  /** The seconds to wait, or 0 within the limit. */
  add(key: string): Promise<number>;
  takeBack(key: string): Promise<void>;
}

const shared = globalThis as { allotCounters?: { pool: pg.Pool; byName: Map<string, Counter> } };

/** They have connections of their own, so that a flood which is being refused takes none from the plans. */
const newPool = (): pg.Pool =>
  new pg.Pool({ connectionString: process.env.DATABASE_URL, max: 3, allowExitOnIdle: true }).on("error", () => {});

export function counter(name: string, limit: { points: number; duration: number }): Counter {
  const { pool, byName } = (shared.allotCounters ??= { pool: newPool(), byName: new Map<string, Counter>() });
  const known = byName.get(name);
  if (known) return known;
  const limiter = new RateLimiterPostgres({
    ...limit,
    storeClient: pool,
    storeType: "pool",
    tableName: "RateLimit",
    tableCreated: true,
    keyPrefix: name,
    clearExpiredByTimeout: byName.size === 0,
  });
  const made: Counter = {
    add: (key) =>
      limiter.consume(key).then(
        () => 0,
        (refusal: unknown) => {
          if (refusal instanceof RateLimiterRes) return Math.max(1, Math.ceil(refusal.msBeforeNext / 1000));
          throw refusal;
        },
      ),
    takeBack: async (key) => void (await limiter.reward(key)),
  };
  byName.set(name, made);
  return made;
}
