/**
 * Works through the queue with graphile-worker. That would leave a killed process's jobs locked for four hours, so
 * each runner holds an advisory lock for as long as it lives, and frees the jobs of any runner that holds none.
 */
import { EventEmitter } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import {
  Logger,
  run,
  runMigrations,
  type RunnerOptions,
  type Task,
  type TaskList,
  type WorkerEvents,
} from "graphile-worker";
import type pg from "pg";
import { newPool, poolConfig } from "./connection";

export interface QueueRunner {
  /** Lets the jobs under way finish. */
  stop(): Promise<void>;
}

const SWEEP_MS = 2000;
const RUNNER_LOCKS = 72707370;
const TASK_LOCKS = 72707368;
/** A machine that dies closes no connection, and by default Postgres would keep its lock for two hours. */
const KEEP_ALIVE =
  "SET tcp_keepalives_idle = 15; SET tcp_keepalives_interval = 5; SET tcp_keepalives_count = 3; SET tcp_user_timeout = 30000";

/** A task records its own failures, so only the queue's own are worth a line. */
const logger = new Logger(() => (level, message, meta) => {
  if (level === "error" && !meta?.failure) console.error(`Queue: ${message}`);
});

/** The queue warns of a pool that has no `connect` listener for its clients' errors. */
const queuePool = (url: string, max: number): pg.Pool =>
  newPool({ ...poolConfig(url, KEEP_ALIVE), max }).on("connect", (client) => client.on("error", () => {}));

export async function migrateQueue(url: string): Promise<void> {
  const pgPool = queuePool(url, 1);
  await runMigrations({ pgPool, logger }).finally(() => pgPool.end());
}

/** Lets one job of this task run at a time, over all runners. The queue's own way to do that waits a poll between jobs. */
export const oneAtATime =
  (task: Task): Task =>
  (payload, helpers) =>
    helpers.withPgClient(async (client) => {
      const lock = [TASK_LOCKS, helpers.job.task_identifier];
      await client.query("SELECT pg_advisory_lock($1, hashtext($2))", lock);
      try {
        await task(payload, helpers);
      } finally {
        await client.query("SELECT pg_advisory_unlock($1, hashtext($2))", lock);
      }
    });

export async function runQueue(url: string, taskList: TaskList, concurrency: number): Promise<QueueRunner> {
  const pgPool = queuePool(url, concurrency + 2);
  const events: WorkerEvents = new EventEmitter();
  let sweeper: Sweeper | undefined;
  events.on("pool:create", ({ workerPool }) => (sweeper = new Sweeper(pgPool, workerPool.id)));
  events.on("job:start", () => sweeper?.noteJobs(1)).on("job:complete", () => sweeper?.noteJobs(-1));
  const options: RunnerOptions = { pgPool, logger, events, taskList, concurrency, pollInterval: 1000 };
  const runner = await run({ ...options, noHandleSignals: true, parsedCronItems: [] });
  return {
    async stop() {
      await runner.stop();
      await sweeper?.stop();
      // The queue marks a job done without waiting for that, and a pool that is ending serves no one in line.
      while (pgPool.waitingCount > 0) await sleep(10);
      await pgPool.end();
    },
  };
}

class Sweeper {
  private client: pg.PoolClient | undefined;
  private suspects: string[] = [];
  private jobs = 0;
  private timer: NodeJS.Timeout | undefined;
  private sweeping: Promise<void>;

  constructor(
    private readonly pool: pg.Pool,
    private readonly ownId: string,
  ) {
    this.sweeping = this.sweepAgainAndAgain();
  }

  noteJobs(change: number): void {
    this.jobs += change;
    this.suspects = this.suspects.filter((id) => id !== this.ownId);
  }

  async stop(): Promise<void> {
    await this.sweeping;
    clearTimeout(this.timer);
    this.disconnect();
  }

  private async sweepAgainAndAgain(): Promise<void> {
    await this.sweep().catch(() => this.disconnect());
    this.timer = setTimeout(() => (this.sweeping = this.sweepAgainAndAgain()), SWEEP_MS);
  }

  private disconnect(): void {
    this.client?.release(true);
    [this.client, this.suspects] = [undefined, []];
  }

  /**
   * A runner must be missed twice, since after a restart of Postgres the living ones lack their locks too.
   * This one counts while it is idle: a job that it still holds is one whose end Postgres never heard of.
   */
  private async sweep(): Promise<void> {
    if (!this.client) {
      this.client = await this.pool.connect();
      await this.client.query("SELECT pg_advisory_lock_shared($1, hashtext($2))", [RUNNER_LOCKS, this.ownId]);
    }
    const { rows } = await this.client.query<{ id: string }>(
      `SELECT id FROM (SELECT DISTINCT locked_by AS id FROM graphile_worker.jobs WHERE locked_by IS NOT NULL) AS runner
       WHERE id = $2 OR pg_try_advisory_xact_lock($1, hashtext(id))`,
      [RUNNER_LOCKS, this.ownId],
    );
    const missing = rows.map(({ id }) => id).filter((id) => id !== this.ownId || this.jobs === 0);
    const dead = missing.filter((id) => this.suspects.includes(id));
    this.suspects = missing;
    if (dead.length > 0) await this.client.query("SELECT graphile_worker.force_unlock_workers($1)", [dead]);
  }
}
