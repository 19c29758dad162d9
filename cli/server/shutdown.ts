import { log } from "./log";

export interface Stoppable {
  stop(): Promise<void>;
}

/** A database that is away could hold a stop up for ever. Whatever is cut off then is rolled back, or taken up again. */
const LONGEST_STOP_MS = 60_000;

/** Starts something that goes on until a signal. If it cannot start, whatever it has started is stopped. */
export async function untilStopped(start: (shutdown: Shutdown) => Promise<void>): Promise<void> {
  const shutdown = new Shutdown();
  try {
    await shutdown.after(start(shutdown));
    shutdown.own({ stop: async () => log.info("stopping") });
  } catch (error) {
    await shutdown.release();
    throw error;
  }
}

/** Stops what the server has started, latest first, on a signal or a fault. */
export class Shutdown {
  private readonly owned: Stoppable[] = [];
  private starting: Promise<unknown> = Promise.resolve();
  private isExiting = false;

  /** `onSignal` is the status to end with. */
  constructor(onSignal: number = 0) {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK"])
      process.on(signal, () => void this.exit(onSignal));
  }

  own<Resource extends Stoppable>(resource: Resource): Resource {
    this.owned.push(resource);
    return resource;
  }

  /** Makes an exit wait for `starting`, which may be about to own something more. */
  after(starting: Promise<void>): Promise<void> {
    this.starting = starting.catch(() => {});
    return starting;
  }

  async release(): Promise<void> {
    for (let resource; (resource = this.owned.pop());) await resource.stop().catch(console.error);
  }

  async exit(status: number, message?: string): Promise<void> {
    // Under npm, one Ctrl-C arrives twice: from the terminal, and passed on by npm.
    if (this.isExiting) return;
    this.isExiting = true;
    if (message) console.error(message);
    setTimeout(() => process.exit(status || 1), LONGEST_STOP_MS);
    await this.starting;
    await this.release();
    process.exit(status);
  }
}
