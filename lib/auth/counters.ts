/** Counts of tries, which every server shares. */
import type pg from "pg";
import { RateLimiterMemory, RateLimiterPostgres, RateLimiterRes } from "rate-limiter-flexible";
import { newPool, poolConfig } from "../db/connection";

export interface Counter {
  /** The seconds to wait, or 0 within the limit. */
  add(key: string): Promise<number>;
  takeBack(key: string): Promise<void>;
}

const shared = globalThis as { allotCounters?: { pool: pg.Pool; byName: Map<string, Counter> } };

/** They have connections of their own, so that a flood which is being refused takes none from the plans. */
const counterPool = (): pg.Pool =>
  newPool({ ...poolConfig(process.env.DATABASE_URL ?? ""), connectionTimeoutMillis: 0, max: 3, allowExitOnIdle: true });

interface Limit {
  points: number;
  duration: number;
  /** So many tries in a window are counted in this process alone, so that an ordinary visit writes nothing. */
  unshared?: number;
}

export function counter(name: string, { unshared = 0, ...limit }: Limit): Counter {
  const { pool, byName } = (shared.allotCounters ??= { pool: counterPool(), byName: new Map<string, Counter>() });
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
  const own = unshared > 0 ? new RateLimiterMemory(limit) : null;
  const windowMs = limit.duration * 1000;
  const made: Counter = {
    async add(key) {
      const tries = own ? (await own.penalty(key)).consumedPoints : Infinity;
      if (tries <= unshared) return 0;
      const points = tries === unshared + 1 ? tries : 1;
      const { consumedPoints, msBeforeNext } = await limiter.consume(key, points).catch((refusal: unknown) => {
        if (refusal instanceof RateLimiterRes) return refusal;
        throw refusal;
      });
      // A clock that ran ahead began this window. It is cut short and not cleared, since servers' clocks may differ.
      if (msBeforeNext > windowMs) {
        const shorten = `UPDATE "RateLimit" SET "expire" = least("expire", $2) WHERE "key" = $1`;
        await pool.query(shorten, [limiter.getKey(key), Date.now() + windowMs]);
      }
      return consumedPoints > limit.points ? Math.max(1, Math.ceil(Math.min(msBeforeNext, windowMs) / 1000)) : 0;
    },
    takeBack: async (key) => void (await limiter.reward(key)),
  };
  byName.set(name, made);
  return made;
}
